# How far our figures can be relied on, and which series a search offers.
format_version: 1
kind: profile_rail

rules:
  - id: not-searched
    severity: error
    require: {searched: true}
    detail: "{series} is not searched."
    reason: >-
      A superseded series, or one whose rails we can't name, is offered only when it is asked for.
      Unless choices.maker is set, so is another maker than THK.
    fix: "Name {series} in choices.series."
    source: The application

  - id: superseded
    severity: warning
    when: {superseded: true}
    detail: "{maker} has replaced the series {series}."
    reason: It may no longer be made, and suits only the repair of a machine that has it.
    fix: Use `replace` to find a current guide that bolts on.
    source: "{blocks_source}"

  - id: rail-not-held
    severity: warning
    when: {rail_held: false}
    detail: "This is {maker}'s number for the block alone."
    reason: Our sources have no rail numbers, longest rails or tolerances, so the order is incomplete.
    fix: "Ask {maker} for a rail of size {size} in the same accuracy class."
    source: "{code_source}"

  - id: article-not-offered
    severity: error
    when: {under_check: false}
    require: {article_listed: true}
    reason: Only the material numbers that our sources list are offered.
    source: "{code_source}"

  - id: article-not-listed
    severity: warning
    when: {under_check: true, article_listed: false}
    reason: The number follows the maker's key, but our partial list of its articles doesn't have it.
    fix: Confirm that it is made.
    source: "{code_source}"

  - id: rating-in-doubt
    severity: warning
    when: {maker: HIWIN, series: QR, has_application: true}
    reason: >-
      HIWIN rates QR 23 to 39 % above RG, whose static ratings are higher. The life takes that as
      printed, for 100 km. Were it for 50 km, the life would be half.
    fix: Have HIWIN confirm the dynamic rating, or use RG.
    source: HIWIN Linear Guideway, G99TE20-1808, QR dimension tables. We found no second source.

  - id: second-hand
    severity: info
    when: {second_hand: true}
    detail: "Figures of {model} are second-hand."
    reason: They come from a third party's copy of the maker's tables. Confirm them with the order.
    source: "{ratings_source}"
    worth_percent: 15

  - id: outline-not-held
    severity: warning
    when: {outline_printed: false}
    detail: "We lack the width and the hole pattern of {model}."
    reason: Whether it fits beside its neighbour and on the table can't be confirmed.
    fix: Take them from the maker's current catalogue.
    source: "{blocks_source}"

  - id: often-copied
    severity: info
    when: {often_copied: true, under_check: true, names_accuracy: false}
    detail: "A guide that is sold under a bare name such as {model} is often a copy."
    reason: The ratings hold for the maker's own product only.
    source: Ours, from public parts lists

  - id: temperature-not-held
    severity: info
    when: {temperature_printed: false, hottest_c: {above: 40}}
    detail: "Our source gives no highest temperature for {series}."
    reason: It is taken as 80 °C, the lowest limit of the other makers' guides.
    source: Ours
