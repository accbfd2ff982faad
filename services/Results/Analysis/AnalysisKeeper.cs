using MassTransit;
using Steelyard.Contracts;
using Steelyard.Reports;
using Steelyard.Results.Storage;
using Steelyard.ServiceDefaults.Storage;

namespace Steelyard.Results.Analysis;

/// <summary>Keeps each survey's newest analysis.</summary>
internal sealed class AnalysisKeeper(ResultsDb db) : IConsumer<RankingAnalysed>
{
    private static readonly HighestRevision.Table<StoredAnalysis> Analyses =
        new HighestRevision.Table<StoredAnalysis>(
                "analyses", ("survey_id", a => a.SurveyId), ("version", a => a.Version))
            .With("document", analysis => analysis.Document)
            .With("matrices", analysis => analysis.Matrices)
            .With("brief", analysis => analysis.Brief);

    public Task Consume(ConsumeContext<RankingAnalysed> context)
    {
        // Before the transaction, since this can take seconds and SQLite's other writers would wait.
        var (analysed, cancel) = (context.Message, context.CancellationToken);
        var row = new StoredAnalysis(
            analysed.SurveyId,
            analysed.Version,
            StoredJson.Write(analysed.Analysis),
            StoredJson.Write(analysed.Matrices),
            BriefAnalysis.Of(analysed.Analysis) is { } brief ? StoredJson.Write(brief) : null);
        return db.WriteAsync(() => Analyses.OfferAsync(db, [row], cancel), cancel);
    }
}
