using Steelyard.Contracts;
using Steelyard.ServiceDefaults.Bus;

namespace Steelyard.Judgments.Integration;

/// <summary>Each command goes through the same code as its HTTP route, so the two cannot come to differ.</summary>
internal static class Commands
{
    public static void AddCommands(this IServiceCollection services)
    {
        CommandInbox.Add<CreateSurvey, SurveyCreator>(services);
        CommandInbox.Add<AddExpert, ExpertAdder>(services);
        CommandInbox.Add<SubmitAnswers, AnswerTaker>(services);
        services.AddHostedService<ReceiptSweeper>();
    }
}
