using Steelyard.Results;
using Steelyard.ServiceDefaults.Hosting;

return await ServiceHost.RunAsync(
    args,
    needs: ["STEELYARD_BROKER", "STEELYARD_SESSION_KEY"],
    builder => builder.AddResults(),
    app => app.MapResults());
