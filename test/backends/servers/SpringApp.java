import java.net.InetSocketAddress;
import java.util.List;
import java.util.Map;
import javax.validation.Valid;
import javax.validation.constraints.*;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.servlet.*;
import org.hibernate.validator.constraints.Email;
import org.hibernate.validator.constraints.NotBlank;
import org.hibernate.validator.messageinterpolation.ParameterMessageInterpolator;
import org.springframework.http.*;
import org.springframework.http.converter.json.MappingJackson2HttpMessageConverter;
import org.springframework.validation.beanvalidation.LocalValidatorFactoryBean;
import org.springframework.web.bind.MethodArgumentNotValidException;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.annotation.*;
import org.springframework.web.context.support.StaticWebApplicationContext;
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.servlet.mvc.method.annotation.*;

/** Spring MVC without Boot. The handler sends the binding errors under the key that Boot uses. */
@RestController
public class SpringApp {
  public static class Address {
    @NotNull @Pattern(regexp = "\\d{5}") public String zip;
  }

  public static class Line {
    @NotBlank(message = "Pick a product.") public String sku;
    @Min(1) public int qty;
  }

  public static class Order {
    @NotNull @Email public String email;
    @Size(min = 2) public String firstName;
    @Size(min = 8) @Pattern(regexp = ".*\\d.*", message = "Add a digit.") public String password;
    @Pattern(regexp = "S|M") public String size;
    @Valid public Address address;
    @Valid public List<Line> lines;
  }

  @InitBinder
  public void validateFields(WebDataBinder binder) {
    var validator = new LocalValidatorFactoryBean();
    validator.setMessageInterpolator(new ParameterMessageInterpolator());
    validator.afterPropertiesSet();
    binder.initDirectFieldAccess();
    binder.setValidator(validator);
  }

  @GetMapping("/version")
  public Map<String, String> version() {
    return Map.of("Spring MVC", System.getenv("SPRING_VERSION"), "Hibernate Validator", System.getenv("HIBERNATE_VERSION"));
  }

  @PostMapping("/orders")
  public void create(@Valid @RequestBody Order order) {}

  @ExceptionHandler
  @ResponseStatus(HttpStatus.BAD_REQUEST)
  public Map<String, Object> refuse(MethodArgumentNotValidException exception) {
    return Map.of("errors", exception.getBindingResult().getAllErrors());
  }

  @ExceptionHandler
  @ResponseStatus(HttpStatus.BAD_REQUEST)
  public Map<String, Object> refuse(org.springframework.http.converter.HttpMessageNotReadableException exception) {
    return Map.of("message", exception.getMessage());
  }

  public static void main(String[] arguments) throws Exception {
    var json = new org.springframework.beans.MutablePropertyValues();
    json.add("messageConverters", List.of(new MappingJackson2HttpMessageConverter()));
    var context = new StaticWebApplicationContext();
    context.registerSingleton("orders", SpringApp.class);
    context.registerSingleton("mapping", RequestMappingHandlerMapping.class);
    context.registerSingleton("adapter", RequestMappingHandlerAdapter.class, json);
    context.registerSingleton("resolver", ExceptionHandlerExceptionResolver.class, json);
    var handler = new ServletContextHandler();
    handler.addServlet(new ServletHolder(new DispatcherServlet(context)), "/");
    var server = new Server(new InetSocketAddress("127.0.0.1", Integer.parseInt(System.getenv("PORT"))));
    server.setHandler(handler);
    server.start();
  }
}
