using System;
using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace Steelyard.Results.Storage.Migrations.Sqlite
{
    /// <inheritdoc />
    public partial class SetAsideRowsAndHistoryParts : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AddColumn<int>(
                name: "parts",
                table: "history",
                type: "INTEGER",
                nullable: true);

            migrationBuilder.CreateTable(
                name: "history_parts",
                columns: table => new
                {
                    survey_id = table.Column<Guid>(type: "TEXT", nullable: false),
                    version = table.Column<long>(type: "INTEGER", nullable: false),
                    number = table.Column<int>(type: "INTEGER", nullable: false),
                    items = table.Column<string>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_history_parts", x => new { x.survey_id, x.version, x.number });
                    table.ForeignKey(
                        name: "fk_history_parts_history_survey_id_version",
                        columns: x => new { x.survey_id, x.version },
                        principalTable: "history",
                        principalColumns: new[] { "survey_id", "version" },
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateTable(
                name: "outbox_set_aside",
                columns: table => new
                {
                    digest = table.Column<string>(type: "TEXT", nullable: false),
                    type = table.Column<string>(type: "TEXT", nullable: false),
                    body = table.Column<string>(type: "TEXT", nullable: false),
                    trace_parent = table.Column<string>(type: "TEXT", nullable: true),
                    cause = table.Column<string>(type: "TEXT", nullable: false),
                    set_aside_at = table.Column<DateTime>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_outbox_set_aside", x => x.digest);
                });

            migrationBuilder.CreateIndex(
                name: "ix_history_survey_id",
                table: "history",
                column: "survey_id",
                filter: "parts IS NULL");
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropTable(
                name: "history_parts");

            migrationBuilder.DropTable(
                name: "outbox_set_aside");

            migrationBuilder.DropIndex(
                name: "ix_history_survey_id",
                table: "history");

            migrationBuilder.DropColumn(
                name: "parts",
                table: "history");
        }
    }
}
