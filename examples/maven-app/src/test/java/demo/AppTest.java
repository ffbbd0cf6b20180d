package demo;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

class AppTest {
  @Test
  void reports() {
    assertEquals(
        List.of(
            "2 + 3 = 5",
            "backwards: [c, b, a]",
            "nodes: 3",
            "2 to the 10 = 1024",
            "sum: 6 in 1 call"),
        App.report());
  }
}
