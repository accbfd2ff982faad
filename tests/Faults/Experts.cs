using System.Collections.Concurrent;

namespace Steelyard.Faults;

/// <param name="Id">As the acknowledgement gave it.</param>
internal sealed record Acknowledged(Guid Id, Guid A, Guid B, double Ratio, bool IsRetracted);

/// <summary>
/// Simulated experts, a few at a time, who answer, revise, repeat and retract without a pause. They fill one survey
/// after another, and remember all that they were told had been recorded.
/// </summary>
internal sealed class Experts(Api api, Plan plan, Action<Guid> onNewSurvey)
{
    private const int AtATime = 8;
    private const int InASurvey = 12;
    private const int AnswersEach = 100;
    private const int Items = 15;

    private readonly ConcurrentDictionary<int, Lazy<Task<(Guid Id, Guid[] Items)>>> _surveys = [];
    private int _invited = -1;
    private volatile bool _isFinishing;

    public ConcurrentQueue<Acknowledged> Acknowledged { get; } = [];

    public IEnumerable<Task> Start(CancellationToken cancel) => Enumerable.Range(0, AtATime).Select(async _ =>
    {
        while (!_isFinishing)
        {
            await TakePartAsync(Interlocked.Increment(ref _invited), cancel);
        }
    });

    /// <summary>Each expert stops once the answer in hand has been acknowledged.</summary>
    public void Finish() => _isFinishing = true;

    private async Task TakePartAsync(int number, CancellationToken cancel)
    {
        var (survey, items) = await _surveys.GetOrAdd(number / InASurvey, _ => new(() => CreateAsync(cancel))).Value;
        var (random, path) = (new Random(plan.Seed * 1_000_003 + number), $"/surveys/{survey}");
        var invitation = new { name = $"Simulated {number}", weight = 1 + random.Next(3) };
        var token = (string)(await api.OrganiseAsync($"{path}/experts", invitation, cancel))!["token"]!;
        for (var turn = 0; turn < AnswersEach && !_isFinishing; turn++)
        {
            var pace = Task.Delay(TimeSpan.FromSeconds(AtATime) / plan.Rate, cancel);
            var a = random.Next(Items);
            var b = (a + 1 + random.Next(Items - 1)) % Items;
            var ratio = Math.Exp((b - a) / 7.0 + random.NextDouble() - 0.5);
            var answer = new { a = items[a], b = items[b], ratio };
            var id = await SendAsync();

            // Every so often, as if the acknowledgement had been lost.
            if (random.Next(20) == 0 && await SendAsync() != id)
            {
                throw new BrokenPromiseException("An answer that was sent again was recorded twice.");
            }

            var retracts = random.Next(20) == 0;
            if (retracts)
            {
                await api.InsistAsync(HttpMethod.Delete, $"{path}/answers/{id}", token, null, null, cancel);
            }

            Acknowledged.Enqueue(new(id, answer.a, answer.b, answer.ratio, retracts));
            await pace;

            async Task<Guid> SendAsync() => (Guid)(await api.InsistAsync(
                HttpMethod.Post, $"{path}/answers", token, answer, $"{turn}", cancel))!["id"]!;
        }
    }

    private async Task<(Guid, Guid[])> CreateAsync(CancellationToken cancel)
    {
        var request = new { title = "Simulated", items = Enumerable.Range(0, Items).Select(item => $"Item {item}") };
        var survey = (await api.OrganiseAsync("/surveys", request, cancel))!;
        onNewSurvey((Guid)survey["id"]!);
        return ((Guid)survey["id"]!, [.. survey["items"]!.AsArray().Select(item => (Guid)item!["id"]!)]);
    }
}
