using Steelyard.Ranking.Storage;
using Steelyard.Reports;

namespace Steelyard.Ranking.Solving;

/// <summary>A judgment in 32 bytes. It names each id by its number in the <see cref="WorkingCopy"/>.</summary>
/// <param name="Ratio">0 for a rating, or once retracted.</param>
/// <param name="Level">0 unless it is a rating that is in force.</param>
/// <param name="Seconds">Not a number if it was not timed.</param>
internal readonly record struct Held(double Ratio, int Revision, int Under, int A, int B, int Level, float Seconds)
{
    public bool IsInForce => Ratio > 0 || Level > 0;
}

/// <summary>One expert's part of a <see cref="WorkingCopy"/>.</summary>
internal sealed class Member
{
    private readonly Dictionary<Guid, Held> _judgments = [];

    // The sum of their revisions.
    private long _revisions;
    private Answers? _answers;

    /// <summary>Null until the expert's own event arrives.</summary>
    public ExpertCopy? Copy { get; set; }

    public IReadOnlyDictionary<Guid, Held> Judgments => _judgments;

    public long Version => (Copy?.Revision ?? 0) + _revisions;

    public void Hold(Guid id, Held judgment)
    {
        _revisions += judgment.Revision - _judgments.GetValueOrDefault(id).Revision;
        _judgments[id] = judgment;
        _answers = null;
    }

    public void Erase()
    {
        _judgments.Clear();
        _judgments.TrimExcess();
        _revisions = 0;
        _answers = null;
    }

    /// <summary>Made once for all the solves until this expert answers again.</summary>
    public Answers InForce()
    {
        if (_answers is null)
        {
            // An import leaves it up to half empty.
            _judgments.TrimExcess();

            // In a fixed order, so that the same answers give the same figures to the last digit.
            var held = _judgments.Values.ToArray();
            Array.Sort(_judgments.Keys.ToArray(), held);
            held = Array.TrueForAll(held, j => j.IsInForce) ? held : Array.FindAll(held, j => j.IsInForce);
            var seconds = held.Select(j => j.Seconds).Where(time => time >= 0).Order().ToList();
            _answers = new(held, seconds is [] ? null : new(seconds.Count, Math.Round(seconds[seconds.Count / 2], 1)));
        }

        return _answers;
    }

    /// <param name="Judgments">They never change, so a solve may read them while the copy moves on.</param>
    public sealed record Answers(Held[] Judgments, AnswerPace? Pace);
}
