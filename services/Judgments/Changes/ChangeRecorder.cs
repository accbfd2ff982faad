using Steelyard.Judgments.Accounts;
using Steelyard.Judgments.Storage;
using Steelyard.ServiceDefaults.Storage;

namespace Steelyard.Judgments.Changes;

/// <summary>Adds to a survey's record of changes, within the transaction that makes them.</summary>
internal sealed class ChangeRecorder(JudgmentsDb db, IHttpContextAccessor http, TimeProvider clock)
{
    // One edit can replace ten thousand items, and a value of each under every criterion.
    private const int MostInAnEdit = 1000;

    private DateTime _last;

    /// <summary>The operator's key, the command line and the bus all act for the operator.</summary>
    public string By
    {
        get => field ?? AccountAuthentication.EmailOf(http.HttpContext?.User ?? new()) ?? "operator";
        set;
    }

    public void Record(Guid surveyId, params IEnumerable<Difference> differences)
    {
        var all = differences.ToList();
        Difference[] rest = all.Count > MostInAnEdit ? [new("more", To: $"{all.Count - MostInAnEdit}")] : [];
        foreach (var (what, from, to, subject, expert) in all.Take(MostInAnEdit).Concat(rest))
        {
            // No two of an edit have the same time, so that they keep their order.
            _last = new[] { clock.Now(), _last.AddMicroseconds(1) }.Max();
            db.Changes.Add(
                new(surveyId, _last, By, what) { From = from, To = to, Subject = subject, ExpertId = expert });
        }
    }
}
