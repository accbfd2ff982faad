using System;
using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace Steelyard.Judgments.Storage.Migrations.Postgres
{
    /// <inheritdoc />
    public partial class RatingsTermsAndConflicts : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AddColumn<string>(
                name: "terms",
                table: "surveys",
                type: "text",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "conflicts",
                table: "experts",
                type: "text",
                nullable: true);

            migrationBuilder.AddColumn<Guid>(
                name: "level",
                table: "answer_log",
                type: "uuid",
                nullable: true);
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropColumn(
                name: "terms",
                table: "surveys");

            migrationBuilder.DropColumn(
                name: "conflicts",
                table: "experts");

            migrationBuilder.DropColumn(
                name: "level",
                table: "answer_log");
        }
    }
}
