using System;
using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace Steelyard.Ranking.Storage.Migrations.Postgres
{
    /// <inheritdoc />
    public partial class RatingsAndConflicts : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AddColumn<Guid>(
                name: "level",
                table: "judgments",
                type: "uuid",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "conflicts",
                table: "experts",
                type: "text",
                nullable: true);
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropColumn(
                name: "level",
                table: "judgments");

            migrationBuilder.DropColumn(
                name: "conflicts",
                table: "experts");
        }
    }
}
