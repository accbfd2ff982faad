using System;
using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace Steelyard.Judgments.Storage.Migrations.Sqlite
{
    /// <inheritdoc />
    public partial class StagedSpans : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.CreateTable(
                name: "staged_spans",
                columns: table => new
                {
                    first = table.Column<Guid>(type: "TEXT", nullable: false),
                    last = table.Column<Guid>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_staged_spans", x => x.first);
                });

            // Until now, an unfinished import's entries were known by having no expert.
            migrationBuilder.Sql("DELETE FROM answer_log WHERE expert_id NOT IN (SELECT id FROM experts)");
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropTable(
                name: "staged_spans");
        }
    }
}
