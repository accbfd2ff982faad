using Steelyard.Judgments;
using Steelyard.Ranking;
using Steelyard.Results;
using Steelyard.ServiceDefaults.Hosting;
using Steelyard.Web;

namespace Steelyard.Serve;

/// <summary>All four services in one host. They still know one another only through the bus.</summary>
internal static class OneProcess
{
    public static WebApplication Build(WebApplicationBuilder builder)
    {
        builder.AddJudgments();
        builder.AddRanking();
        builder.AddResults();
        builder.AddWeb();

        var app = builder.BuildWithDefaults();
        app.MapWeb();
        app.MapJudgments();
        app.MapResults();
        return app;
    }
}
