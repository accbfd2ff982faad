using MassTransit;
using Microsoft.EntityFrameworkCore;
using Steelyard.Contracts;
using Steelyard.Results.Storage;
using Steelyard.ServiceDefaults.Storage;

namespace Steelyard.Results.Analysis;

/// <summary>Keeps each survey's newest analysis.</summary>
internal sealed class AnalysisKeeper(ResultsDb db) : IConsumer<RankingAnalysed>
{
    public Task Consume(ConsumeContext<RankingAnalysed> context)
    {
        var ((surveyId, version, document, matrices), cancel) = (context.Message, context.CancellationToken);
        FormattableString upsert = $"""
            INSERT INTO analyses (survey_id, version, document, matrices)
            VALUES ({surveyId}, {version}, {StoredJson.Write(document)}, {StoredJson.Write(matrices)})
            ON CONFLICT (survey_id) DO UPDATE
            SET version = excluded.version, document = excluded.document, matrices = excluded.matrices
            WHERE excluded.version > analyses.version
            """;
        return db.WriteAsync(() => db.Database.ExecuteSqlAsync(upsert, cancel), cancel);
    }
}
