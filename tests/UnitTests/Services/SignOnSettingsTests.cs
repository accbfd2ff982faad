using Microsoft.Extensions.Configuration;
using Steelyard.Judgments.SignOn;
using Steelyard.ServiceDefaults.Hosting;

namespace Steelyard.UnitTests.Services;

public class SignOnSettingsTests
{
    [Theory]
    [InlineData("One@Example.org", "one@example.org", true)]
    [InlineData("one@example.org", "someone@example.org", false)]
    [InlineData("x@y.org, @example.org", "one@example.org", true)]
    [InlineData("@example.org", "one@bad-example.org", false)]
    [InlineData("@example.org", "one@example.org.invalid", false)]
    [InlineData("@example.org", "one@students.example.org", false)]
    [InlineData("group:Planning staff", "one@example.org", true)]
    [InlineData("group:Planning", "one@example.org", false)]
    [InlineData("*", "one@example.org", true)]
    public void The_operator_says_who_may_enter(string allow, string email, bool isAdmitted) =>
        Assert.Equal(isAdmitted, Read("STEELYARD_OIDC_ALLOW", allow).Admits(email, ["Planning staff"]));

    [Theory]
    [InlineData("", true, true)]
    [InlineData("", null, false)]
    [InlineData("true", null, true)]
    [InlineData("true", false, false)]
    public void An_address_must_be_vouched_for(string trust, bool? isVerified, bool isBelieved) =>
        Assert.Equal(isBelieved, Read("STEELYARD_OIDC_TRUST_EMAIL", trust).Believes(isVerified));

    [Theory]
    [InlineData("STEELYARD_OIDC_AUTHORITY", "http://login.example.org")]
    [InlineData("STEELYARD_OIDC_AUTHORITY", "login.example.org")]
    [InlineData("STEELYARD_OIDC_CLIENT_ID", "")]
    [InlineData("STEELYARD_OIDC_ALLOW", " , ")]
    [InlineData("STEELYARD_OIDC_ALLOW", "example.org")]
    [InlineData("STEELYARD_OIDC_TRUST_EMAIL", "yes")]
    [InlineData("STEELYARD_PUBLIC_URL", "")]
    public void A_bad_setting_is_named(string name, string value) =>
        Assert.Contains(name, Assert.Throws<StartupException>(() => Read(name, value)).Message);

    private static SignOnSettings Read(string name, string value) => SignOnSettings.Read(
        new ConfigurationBuilder().AddInMemoryCollection(new Dictionary<string, string?>
        {
            ["STEELYARD_OIDC_AUTHORITY"] = "https://login.example.org",
            ["STEELYARD_OIDC_CLIENT_ID"] = "steelyard",
            ["STEELYARD_OIDC_ALLOW"] = "*",
            ["STEELYARD_PUBLIC_URL"] = "https://surveys.example.org",
            [name] = value,
        }).Build());
}
