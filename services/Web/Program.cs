using Steelyard.ServiceDefaults.Hosting;
using Steelyard.Web;

return await ServiceHost.RunAsync(
    args,
    needs: [Proxy.JudgmentsSetting, Proxy.ResultsSetting],
    builder => builder.AddWeb(),
    app => app.MapWeb());
