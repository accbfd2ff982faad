using MassTransit;
using Steelyard.Contracts;
using Steelyard.Reports;
using Steelyard.Results.Storage;
using Steelyard.ServiceDefaults.Storage;

namespace Steelyard.Results.Analysis;

/// <summary>Keeps each survey's newest analysis.</summary>
internal sealed class AnalysisKeeper(ResultsDb db) : IConsumer<RankingAnalysed>
{
    private static readonly HighestRevision.Table<RankingAnalysed> Analyses =
        new HighestRevision.Table<RankingAnalysed>(
                "analyses", ("survey_id", a => a.SurveyId), ("version", a => a.Version))
            .With("document", analysed => StoredJson.Write(analysed.Analysis))
            .With("matrices", analysed => StoredJson.Write(analysed.Matrices))
            .With("brief", a => BriefAnalysis.Of(a.Analysis) is { } brief ? StoredJson.Write(brief) : null);

    public Task Consume(ConsumeContext<RankingAnalysed> context) => db.WriteAsync(
        () => Analyses.OfferAsync(db, [context.Message], context.CancellationToken), context.CancellationToken);
}
