using Steelyard.Judgments.Accounts;
using Steelyard.Judgments.Answers;
using Steelyard.Judgments.CatchUp;
using Steelyard.Judgments.Experts;
using Steelyard.Judgments.Questions;
using Steelyard.Judgments.Storage;
using Steelyard.Judgments.Surveys;
using Steelyard.ServiceDefaults.Access;
using Steelyard.ServiceDefaults.Bus;
using Steelyard.ServiceDefaults.Storage;

namespace Steelyard.Judgments;

/// <summary>
/// Surveys, people, the answer log and the next question: everything that cannot be worked out again.
/// </summary>
public static class JudgmentsService
{
    public static void AddJudgments(this WebApplicationBuilder builder)
    {
        builder.AddDatabase<JudgmentsDb, SqliteJudgmentsDb, PostgresJudgmentsDb>("judgments");
        builder.AddInbox("judgments").With<Resender>().With<SuggestionKeeper>();
        builder.AddOutbox<JudgmentsDb>();
        builder.Services.AddHostedService<Checkpointer>();
        builder.Services.AddAccounts();
        builder.Services.AddScheme<ExpertAuthentication>(ExpertAuthentication.Name);
        builder.Services.AddSingleton<Links>();
        builder.Services.AddScoped<AnswerLog>();
        builder.Services.AddScoped<Questioner>();
    }

    public static void MapJudgments(this WebApplication app)
    {
        var api = app.MapGroup("/api/v1");
        api.MapAccounts();

        var surveys = api.MapGroup("/surveys").RequireScheme(Organisers.Scheme);
        surveys.MapSurveys();

        var asOrganiser = surveys.MapGroup("/{surveyId:guid}").AddEndpointFilter(SurveyOwnership.RequireAsync);
        asOrganiser.MapSurvey();
        asOrganiser.MapExperts();

        var asExpert = api.MapGroup("/surveys/{surveyId:guid}").RequireAuthorization(ExpertAuthentication.OfThisSurvey);
        asExpert.MapQuestions();
        asExpert.MapAnswers();
    }
}
