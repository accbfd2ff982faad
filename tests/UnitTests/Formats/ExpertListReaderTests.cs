using System.Text;
using Steelyard.Formats;
using Steelyard.Formats.Experts;

namespace Steelyard.UnitTests.Formats;

public class ExpertListReaderTests
{
    [Theory]
    [InlineData("One\r\n\r\n  Two, Dr \n", "One|||", "Two, Dr|||")]
    [InlineData("a@example.org, b@example.org", "a@example.org|a@example.org||", "b@example.org|b@example.org||")]
    [InlineData("\"One, A\" <a@example.org>; Two <b@example.org>", "One, A|a@example.org||", "Two|b@example.org||")]
    [InlineData("One\ta@example.org\nb@example.org\tTwo", "One|a@example.org||", "Two|b@example.org||")]
    [InlineData("Name\nOne, Dr", "One, Dr|||")]
    [InlineData("Panel\nMail;First name;Surname;Team;Weight\na@example.org;A;One;X;1,5", "A One|a@example.org|X|1.5")]
    public void A_list_is_read_as_people_write_it(string list, params string[] people) => Assert.Equal(
        people,
        ExpertListReader.Read(Encoding.UTF8.GetBytes(list))
            .Select(p => FormattableString.Invariant($"{p.Name}|{p.Email}|{p.Group}|{p.Weight}")));

    [Theory]
    [InlineData("Name,E-mail\nOne,a@example.org")]
    [InlineData("One,a@example.org")]
    public void A_list_may_be_a_workbook(string rows) => Assert.Equal(
        [new ListedExpert("One", "a@example.org")], ExpertListReader.Read(Xlsx.Of(("S", Xlsx.Rows(rows)))));

    [Theory]
    [InlineData("name,group\nOne,X\n,Y", "row 3")]
    [InlineData("name,weight\nOne,heavy", "row 2")]
    [InlineData("name,email", "nobody")]
    public void A_bad_list_is_refused_with_its_cause(string list, string cause) => Assert.Contains(
        cause, Assert.Throws<InvalidFileException>(() => ExpertListReader.Read(Encoding.UTF8.GetBytes(list))).Message);
}
