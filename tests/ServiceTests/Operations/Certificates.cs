using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;

namespace Steelyard.ServiceTests.Operations;

internal static class Certificates
{
    /// <summary>A server's certificate that vouches for itself, so that a client must be told to trust it.</summary>
    public static X509Certificate2 For(string host)
    {
        using var key = RSA.Create(2048);
        var request = new CertificateRequest($"CN={host}", key, HashAlgorithmName.SHA256, RSASignaturePadding.Pkcs1);
        var names = new SubjectAlternativeNameBuilder();
        names.AddDnsName(host);
        request.CertificateExtensions.Add(names.Build());
        return request.CreateSelfSigned(DateTimeOffset.UtcNow.AddDays(-1), DateTimeOffset.UtcNow.AddDays(1));
    }
}
