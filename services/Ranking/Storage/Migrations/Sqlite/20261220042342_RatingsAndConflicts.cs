using System;
using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace Steelyard.Ranking.Storage.Migrations.Sqlite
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
                type: "TEXT",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "conflicts",
                table: "experts",
                type: "TEXT",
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
