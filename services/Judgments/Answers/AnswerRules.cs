using Steelyard.Formats;
using Steelyard.Judgments.Surveys;

namespace Steelyard.Judgments.Answers;

/// <summary>Every rule about answers, skips and retractions. Nothing here reads a database or a clock.</summary>
internal static class AnswerRules
{
    /// <exception cref="BadHttpRequestException">The response is refused.</exception>
    public static Decision Decide(SurveySnapshot survey, ExpertState expert, Response response, DateTime now)
    {
        // The key comes before every check: a retry gets the first reply, whatever has changed since.
        var decision = response switch
        {
            Response.Ratio { Key: { } key } when expert.AnswerWith(key) is { } first =>
                new Decision(expert.Id) { Answer = first, IsRepeat = true },
            Response.Ratio ratio => Answer(survey, expert, ratio, now),
            Response.Imported imported => Import(expert, imported, now),
            Response.Skip skip => Once(KeyUse.Skip, () => Skip(survey, expert, skip, now)),
            Response.Retraction(var id) => Once(KeyUse.Retraction, () => Retract(expert, id, now)),
            Response.SkipRetraction(var id) => Once(KeyUse.SkipRetraction, () => EndSkip(expert, id)),
            _ => throw new ArgumentOutOfRangeException(nameof(response)),
        };
        if (decision is not { Entries: [], EndedSkip: null, NewSkip: null })
        {
            Survey.RequireOpen(survey.Survey.StateAt(now));
        }

        return decision;

        Decision Once(KeyUse use, Func<Decision> decide)
        {
            if (expert.Keys.FirstOrDefault(used => used.Use == use && used.Key == response.Key) is { } first)
            {
                return new Decision(expert.Id) { SkipId = first.SkipId, IsRepeat = true };
            }

            var made = decide();
            return made with { UsedKey = response.Key is { } key ? new(expert.Id, use, key, made.SkipId) : null };
        }
    }

    private static Decision Answer(SurveySnapshot survey, ExpertState expert, Response.Ratio given, DateTime now)
    {
        const string fault = $"The ratio must be {Limits.RatioRange}. It is below 1 if b matters more.";
        Refuse.Unless(Limits.AllowsRatio(given.Value), fault);
        Refuse.Unless(LogEntry.AllowsSeconds(given.Seconds), "The seconds must be a finite number, 0 or more.");
        var ratio = given with { Pair = Place(survey, given.Pair), Comment = Tidy(given.Comment) };
        StrictRules.RequireOnScale(survey.Survey, ratio.Value);
        StrictRules.RequireDealt(survey, expert, ratio.Pair, now);
        var decision = Replace(expert, ratio.Pair, [(0, ratio)], kept: [], now);
        return decision with { Answer = decision.Entries[0] };
    }

    private static Decision Skip(SurveySnapshot survey, ExpertState expert, Response.Skip given, DateTime now)
    {
        var pair = Place(survey, given.Pair);
        StrictRules.RequireDealt(survey, expert, pair, now);
        var id = LogEntry.JudgmentIdOf(expert.Id, pair);
        var skip = new Skip(id, expert.Id, pair.Criterion, pair.A, pair.B, Tidy(given.Comment), now);
        return Replace(expert, pair, ratios: [], kept: [], now) with { NewSkip = skip, SkipId = id };
    }

    /// <summary>The answers that the log already has are kept, so that a longer file adds only what is new.</summary>
    private static Decision Import(ExpertState expert, Response.Imported imported, DateTime now)
    {
        var pair = imported.Ratios[0].Answer.Pair;
        var inForce = expert.LatestAbout(pair).Values.Where(entry => !entry.IsRetraction)
            .GroupBy(entry => Rounded(entry.A, entry.B, entry.Ratio!.Value), entry => entry.JudgmentId)
            .ToDictionary(alike => alike.Key, alike => new Stack<Guid>(alike));
        HashSet<Guid> kept = [];
        var added = imported.Ratios.Where(row => !Keep(row.Answer)).ToList();
        return Replace(expert, pair, added, kept, now);

        bool Keep(Response.Ratio ratio) =>
            inForce.TryGetValue(Rounded(ratio.Pair.A, ratio.Pair.B, ratio.Value), out var alike)
            && alike.TryPop(out var judgment)
            && kept.Add(judgment);

        // The same whichever way round the pair is put, and after a spreadsheet has kept 15 digits.
        static long Rounded(Guid a, Guid b, double ratio) => (long)Math.Round(Math.Log(ratio) * (a < b ? 1e9 : -1e9));
    }

    /// <summary>What an expert says of a pair ends their skip of it, and replaces their answers to it.</summary>
    /// <param name="kept">The judgments that stay as they are.</param>
    private static Decision Replace(
        ExpertState expert, AskedPair pair, List<(int, Response.Ratio)> ratios, HashSet<Guid> kept, DateTime now)
    {
        var id = LogEntry.JudgmentIdOf(expert.Id, pair);
        var earlier = expert.LatestAbout(pair);
        var judgments = Enumerable.InfiniteSequence(0, 1).Select(repeat => LogEntry.RepeatIdOf(id, repeat));
        List<LogEntry> entries = [.. ratios.Zip(judgments.Where(judgment => !kept.Contains(judgment)), Revise)];
        entries.AddRange(earlier.Values
            .Where(left => !left.IsRetraction && !kept.Contains(left.JudgmentId))
            .Select(left => left.Retraction(now)));
        return EndSkip(expert, id) with { Entries = entries };

        LogEntry Revise((int Row, Response.Ratio Answer) ratio, Guid judgment) => new()
        {
            SurveyId = expert.SurveyId,
            ExpertId = expert.Id,
            JudgmentId = judgment,
            Revision = earlier.Remove(judgment, out var revised) ? revised.Revision + 1 : 1,
            CriterionId = pair.Criterion,
            A = ratio.Answer.Pair.A,
            B = ratio.Answer.Pair.B,
            Ratio = ratio.Answer.Value,
            Seconds = ratio.Answer.Seconds,
            Comment = ratio.Answer.Comment,
            IdempotencyKey = ratio.Answer.Key,

            // A microsecond apart, a file's answers keep their order.
            RecordedAt = now.AddMicroseconds(ratio.Row),
        };
    }

    /// <summary>An answer that the retracted one had replaced does not return.</summary>
    private static Decision Retract(ExpertState expert, Guid answerId, DateTime now)
    {
        var answer = expert.Entries.FirstOrDefault(entry => entry.Id == answerId && !entry.IsRetraction)
            ?? throw Refuse.AsMissing("You gave no such answer.");
        var next = expert.Entries.FirstOrDefault(
            entry => entry.JudgmentId == answer.JudgmentId && entry.Revision == answer.Revision + 1);
        Refuse.AsConflictUnless(
            next is null or { IsRetraction: true }, "A later answer has replaced this one. Retract that instead.");
        return new Decision(expert.Id) { Entries = next is null ? [answer.Retraction(now)] : [] };
    }

    private static Decision EndSkip(ExpertState expert, Guid id) =>
        new(expert.Id) { EndedSkip = expert.Skips.Contains(id) ? id : null };

    private static string? Tidy(string? comment) => Text.Prose(comment, "The comment");

    private static AskedPair Place(SurveySnapshot survey, AskedPair pair)
    {
        Refuse.Unless(pair.A != pair.B, "An item cannot be compared with itself: a and b must differ.");
        Refuse.For(survey.Has(pair.A) && survey.Has(pair.B)
            ? null
            : $"This survey has no item {(survey.Has(pair.A) ? pair.B : pair.A)}.");
        return survey.PlacesOf(pair) switch
        {
            [var only] => only,
            [] => throw new BadHttpRequestException("Experts are not asked to compare a and b under this criterion."),
            _ => throw new BadHttpRequestException("Several criteria weigh a and b. Send the criterion's id too."),
        };
    }
}
