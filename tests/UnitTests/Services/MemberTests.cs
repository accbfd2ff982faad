using Steelyard.Ranking.Solving;

namespace Steelyard.UnitTests.Services;

public class MemberTests
{
    [Theory]
    [InlineData(3)]
    [InlineData(700)]
    public void It_holds_what_a_dictionary_would_and_never_changes_what_it_has_handed_out(int stepsToARead)
    {
        var (random, member, expected) = (new Random(1), new Member(), new SortedDictionary<Guid, Held>());
        Guid[] ids = [.. Enumerable.Range(0, 1000).Select(_ => new Guid(random.Next(), 0, 0, new byte[8]))];
        List<(Held[] Shared, Held[] Then)> read = [];
        for (var step = 1; step <= 3000; step++)
        {
            var id = ids[random.Next(ids.Length)];
            Assert.Equal(expected.GetValueOrDefault(id), member.Find(id));
            member.Hold(id, expected[id] = new Held(random.NextDouble(), step, 0, 1, 2, 0, 0));
            if (step % stepsToARead == 0)
            {
                read.Add((member.Judgments(), [.. expected.Values]));
            }
        }

        Assert.All(read, each => Assert.True(each.Then.SequenceEqual(each.Shared)));
        Assert.Equal(expected.Values.Sum(held => held.Revision), member.Version);
    }
}
