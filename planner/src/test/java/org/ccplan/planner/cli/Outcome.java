package org.ccplan.planner.cli;

import java.util.List;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** What a run of the tool left behind. */
record Outcome(int code, String out, String err) {
  JsonNode json() {
    return JsonMapper.shared().readTree(out);
  }

  List<JsonNode> jsonLines() {
    return out.lines().map(JsonMapper.shared()::readTree).toList();
  }
}
