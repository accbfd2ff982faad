using Steelyard.Ranking.Storage;

namespace Steelyard.Ranking.Solving;

/// <summary>A judgment in 32 bytes. It names each id by its number in the <see cref="WorkingCopy"/>.</summary>
/// <param name="Ratio">0 for a rating, or once retracted.</param>
/// <param name="Level">0 unless it is a rating that is in force.</param>
/// <param name="Seconds">Not a number if it was not timed.</param>
internal readonly record struct Held(double Ratio, int Revision, int Under, int A, int B, int Level, float Seconds)
{
    public bool IsInForce => Ratio > 0 || Level > 0;
}

/// <summary>
/// One expert's part of a <see cref="WorkingCopy"/>. Their judgments lie in arrays that are replaced and never changed,
/// so solves can share them while the copy moves on. New ones wait beside the arrays, until they are many or are read.
/// </summary>
internal sealed class Member
{
    // Replacing the arrays costs their length, so a few judgments, and up to an eighth as many as they hold, can wait.
    private const int FewWaiting = 64;
    private const int SettledToOneWaiting = 8;

    // In the order of the ids, so that the same answers give the same figures to the last digit.
    private Guid[] _ids = [];
    private Held[] _settled = [];
    private Dictionary<Guid, Held>? _waiting;

    // The sum of the judgments' revisions.
    private long _revisions;

    /// <summary>Null until the expert's own event arrives.</summary>
    public ExpertCopy? Copy { get; set; }

    public bool HasJudgments => _revisions > 0;

    public long Version => (Copy?.Revision ?? 0) + _revisions;

    /// <returns>One of revision 0 if there is none.</returns>
    public Held Find(Guid id) => _waiting?.TryGetValue(id, out var waiting) is true ? waiting
        : Array.BinarySearch(_ids, id) is >= 0 and var place ? _settled[place]
        : default;

    public void Hold(Guid id, Held judgment)
    {
        _revisions += judgment.Revision - Find(id).Revision;
        (_waiting ??= [])[id] = judgment;
        if (_waiting.Count > FewWaiting + _settled.Length / SettledToOneWaiting)
        {
            Settle(_waiting);
        }
    }

    /// <summary>With those that are retracted. Nobody may change the array.</summary>
    public Held[] Judgments()
    {
        if (_waiting is not null)
        {
            Settle(_waiting);
        }

        return _settled;
    }

    public void Erase() => (_ids, _settled, _waiting, _revisions) = ([], [], null, 0);

    private void Settle(Dictionary<Guid, Held> waiting)
    {
        var added = waiting.Keys.Where(id => Array.BinarySearch(_ids, id) < 0).Order().ToList();
        var ids = new Guid[_ids.Length + added.Count];
        var settled = new Held[ids.Length];
        for (int old = 0, next = 0, place = 0; place < ids.Length; place++)
        {
            var isOld = next == added.Count || (old < _ids.Length && _ids[old] < added[next]);
            (ids[place], settled[place]) = isOld ? (_ids[old], _settled[old++]) : (added[next++], default);
        }

        foreach (var (id, judgment) in waiting)
        {
            settled[Array.BinarySearch(ids, id)] = judgment;
        }

        (_ids, _settled, _waiting) = (ids, settled, null);
    }
}
