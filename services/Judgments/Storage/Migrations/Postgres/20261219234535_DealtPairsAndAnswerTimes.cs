using System;
using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace Steelyard.Judgments.Storage.Migrations.Postgres
{
    /// <inheritdoc />
    public partial class DealtPairsAndAnswerTimes : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AddColumn<float>(
                name: "seconds",
                table: "answer_log",
                type: "real",
                nullable: true);

            migrationBuilder.CreateTable(
                name: "dealt_pairs",
                columns: table => new
                {
                    id = table.Column<Guid>(type: "uuid", nullable: false),
                    expert_id = table.Column<Guid>(type: "uuid", nullable: false),
                    criterion_id = table.Column<Guid>(type: "uuid", nullable: true),
                    a = table.Column<Guid>(type: "uuid", nullable: false),
                    b = table.Column<Guid>(type: "uuid", nullable: false),
                    is_spare = table.Column<bool>(type: "boolean", nullable: false),
                    dealt_at = table.Column<DateTime>(type: "timestamp with time zone", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_dealt_pairs", x => x.id);
                    table.ForeignKey(
                        name: "fk_dealt_pairs_experts_expert_id",
                        column: x => x.expert_id,
                        principalTable: "experts",
                        principalColumn: "id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateIndex(
                name: "ix_dealt_pairs_expert_id",
                table: "dealt_pairs",
                column: "expert_id");
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropTable(
                name: "dealt_pairs");

            migrationBuilder.DropColumn(
                name: "seconds",
                table: "answer_log");
        }
    }
}
