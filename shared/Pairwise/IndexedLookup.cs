using System.Collections;

namespace Steelyard.Pairwise;

/// <summary>
/// Groups things that lie in an array, by holding their places in it. A usual lookup would hold a copy of each.
/// </summary>
internal sealed class IndexedLookup<T>(ILookup<int, int> places, Func<int, T> at) : ILookup<int, T>
{
    public int Count => places.Count;

    public IEnumerable<T> this[int key] => places[key].Select(at);

    public bool Contains(int key) => places.Contains(key);

    public IEnumerator<IGrouping<int, T>> GetEnumerator() =>
        places.Select(IGrouping<int, T> (group) => new Group(group.Key, group.Select(at))).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private sealed class Group(int key, IEnumerable<T> members) : IGrouping<int, T>
    {
        public int Key => key;

        public IEnumerator<T> GetEnumerator() => members.GetEnumerator();

        IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
    }
}
