using Steelyard.Judgments.Accounts;
using Steelyard.Judgments.Answers;
using Steelyard.Judgments.CatchUp;
using Steelyard.Judgments.Changes;
using Steelyard.Judgments.Experts;
using Steelyard.Judgments.Exports;
using Steelyard.Judgments.Imports;
using Steelyard.Judgments.Integration;
using Steelyard.Judgments.Invitations;
using Steelyard.Judgments.Languages;
using Steelyard.Judgments.Mail;
using Steelyard.Judgments.Protocols;
using Steelyard.Judgments.Questions;
using Steelyard.Judgments.SignOn;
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
        builder.AddInbox<JudgmentsDb>("judgments").With<Resender>().With<SuggestionKeeper>();
        builder.AddOutbox<JudgmentsDb>(consumer: "ranking");
        builder.AddMail();
        builder.AddSignOn();
        builder.Services.AddCommands();

        var services = builder.Services;
        services.AddHostedService<Checkpointer>();
        services.AddHostedService<DeadlineKeeper>();
        services.AddAccounts();
        services.AddScheme<ExpertAuthentication>(ExpertAuthentication.Name);
        services.AddScheme<OpenLinkAuthentication>(OpenLinkAuthentication.Name);
        services.AddHttpContextAccessor();
        services.AddSingleton<Links>();
        services.AddSingleton<RateLimits>();
        services.AddSingleton<CodeGuesses>();
        services.AddSingleton<LinkFinder>();
        services.AddSingleton<ResponseBatcher>();
        services.AddSingleton<DealBatcher<Dealer>>();
        services.AddSingleton<DealBatcher<SpareDealer>>();
        services.AddSingleton<SurveySnapshots>();
        services.AddSingleton<QuestionSources>();
        services.AddScoped<HistoryReader>();
        services.AddScoped<ChangeRecorder>();
        services.AddScoped<SurveyEditor>();
        services.AddScoped<Roster>();
        services.AddScoped<Eraser>();
        services.AddScoped<LogWriter>();
        services.AddScoped<Dealer>();
        services.AddScoped<SpareDealer>();
        services.AddImports();
    }

    public static void MapJudgments(this WebApplication app)
    {
        var api = app.MapGroup("/api/v1").OnDatabaseOf("judgments");
        api.MapAccounts();
        api.MapCodes();

        var surveys = api.MapGroup("/surveys").RequireScheme(AccountAuthentication.Name);
        surveys.MapSurveys();
        surveys.MapImports();

        var asOrganiser = surveys.MapGroup("/{surveyId:guid}");
        asOrganiser.RequireMembership();
        asOrganiser.MapSurvey();
        asOrganiser.MapWording();
        asOrganiser.MapLife();
        asOrganiser.MapPreview();
        asOrganiser.MapItems();
        asOrganiser.MapPictures();
        asOrganiser.MapSharing();
        asOrganiser.MapChanges();
        asOrganiser.MapExperts();
        asOrganiser.MapRemits();
        asOrganiser.MapProtocol();
        asOrganiser.MapComparison();
        asOrganiser.MapInvitations();
        asOrganiser.MapOpenLink();
        asOrganiser.MapActivity();
        asOrganiser.MapImportsIntoSurvey();
        asOrganiser.MapExports();

        var byLink = api.MapGroup("/surveys/{surveyId:guid}");
        byLink.MapJoining();

        var asExpert = byLink.MapGroup("").RequireAuthorization(ExpertAuthentication.OfThisSurvey);
        asExpert.MapQuestions();
        asExpert.MapAnswers();
        asExpert.MapReview();
        asExpert.MapOwnConflicts();
        asExpert.MapParticipation();
    }

    private static void AddMail(this WebApplicationBuilder builder)
    {
        var settings = MailSettings.Read(builder.Configuration);
        builder.Services.AddSingleton(settings);
        builder.Services.AddScoped<Post>();
        if (settings.IsSet)
        {
            builder.Services.AddScoped<LetterWriter>();
            builder.Services.AddHostedService<MailSender>();
        }
    }
}
