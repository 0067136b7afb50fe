using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Mvc;

var builder = WebApplication.CreateBuilder();
builder.Services.AddControllers();
var app = builder.Build();
app.MapControllers();
app.MapGet("/version", () => new Dictionary<string, string> { ["ASP.NET Core"] = Environment.Version.ToString() });
app.Run($"http://127.0.0.1:{Environment.GetEnvironmentVariable("PORT")}");

public record Address([Required, RegularExpression(@"\d{5}")] string Zip);

public record Line([Required(ErrorMessage = "Pick a product.")] string Sku, [Range(1, 99)] int Qty);

public record Order(
    [Required, EmailAddress] string Email,
    [MinLength(2)] string FirstName,
    [MinLength(8), RegularExpression(@".*\d.*", ErrorMessage = "Add a digit.")] string Password,
    [AllowedValues("S", "M")] string Size,
    Address Address,
    List<Line> Lines);

[ApiController]
public class OrdersController : ControllerBase
{
    [HttpPost("/orders")]
    public void Create(Order order) { }

    [HttpPost("/form")]
    public void CreateFromForm([FromForm] Order order) { }
}
