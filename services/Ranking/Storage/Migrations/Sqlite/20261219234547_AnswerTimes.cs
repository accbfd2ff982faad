using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace Steelyard.Ranking.Storage.Migrations.Sqlite
{
    /// <inheritdoc />
    public partial class AnswerTimes : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AddColumn<float>(
                name: "seconds",
                table: "judgments",
                type: "REAL",
                nullable: true);
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropColumn(
                name: "seconds",
                table: "judgments");
        }
    }
}
