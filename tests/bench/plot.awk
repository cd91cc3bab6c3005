# Draws the table of hardness.sh as SVG: nodes against pancakes, both on log scales. Stacks that a
# stock solver holds are on the left, and those of formulas on the right.
function x(panel, pancakes) {
    return left[panel] + WIDTH * log(pancakes / least[panel]) / log(most[panel] / least[panel])
}
function y(nodes) { return 350 - 37.5 * log(nodes / 100) / log(10) }
function text(at_x, at_y, anchor, colour, words) {
    printf "<text x='%.0f' y='%.0f' text-anchor='%s' fill='%s'>%s</text>\n", at_x, at_y, anchor, colour, words
}
function line(x1, y1, x2, y2, style) {
    printf "<line x1='%.1f' y1='%.1f' x2='%.1f' y2='%.1f' %s/>\n", x1, y1, x2, y2, style
}
function dot(at_x, at_y, fill, colour) {
    printf "<circle cx='%.1f' cy='%.1f' r='3' fill='%s' stroke='%s' stroke-width='2'/>\n", at_x, at_y, fill, colour
}

function add_panel(panel, start, smallest, largest, ticks, title,    power, tick, i) {
    left[panel] = start
    least[panel] = smallest
    most[panel] = largest
    text(start + WIDTH / 2, 38, "middle", INK, title)
    for (power = 2; power <= 10; power += 2) {
        line(start, y(10 ^ power), start + WIDTH, y(10 ^ power), GRID)
        text(start - 6, y(10 ^ power) + 4, "end", INK, "10<tspan dy='-5' font-size='10'>" power "</tspan>")
    }
    for (i = split(ticks, tick, " "); i > 0; i--) {
        line(x(panel, tick[i]), y(10 ^ 2), x(panel, tick[i]), y(10 ^ 10), GRID)
        text(x(panel, tick[i]), 368, "middle", INK, tick[i])
    }
}

function add_family(family, panel, colour, dashes, label,    at_y) {
    panel_of[family] = panel
    colour_of[family] = colour
    stroke_of[family] = "stroke='" colour "' stroke-width='2' stroke-dasharray='" dashes "'"
    at_y = 392 + 18 * listed[panel]++
    line(left[panel], at_y, left[panel] + 30, at_y, stroke_of[family])
    text(left[panel] + 38, at_y + 4, "start", INK, label)
}

BEGIN {
    WIDTH = 330
    INK = "#333"
    GRID = "stroke='#ddd'"
    print "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 800 535' font-family='sans-serif' font-size='13'>"
    print "<title>Nodes that solve needs, by family and size</title>"
    print "<rect width='800' height='535' fill='white'/>"
    text(14, 18, "start", INK, "Median nodes against pancakes")
    add_panel(1, 50, 14, 125, "20 28 40 60 100", "Stacks for stock solvers")
    add_panel(2, 450, 150, 4000, "200 500 1000 2000", "Stacks of formulas, compact layout")
    add_family("tangled", 1, "#d55e00", "none", "tangled, default waste")
    add_family("tangled-3", 1, "#e69f00", "none", "tangled, waste 3")
    add_family("scrambled-5", 1, "#56b4e9", "none", "scrambled, waste 5")
    add_family("scrambled-0", 1, "#0072b2", "none", "scrambled or tangled, no waste")
    add_family("shuffled", 1, "#555555", "none", "shuffled")
    add_family("published-bootstrapped", 1, "#000000", "5 3", "Valenzano and Yang: bootstrapped")
    add_family("published-short_cycles", 1, "#009e73", "5 3", "Valenzano and Yang: short cycles")
    add_family("published-self_inverse", 1, "#cc79a7", "5 3", "Valenzano and Yang: self-inverse")
    add_family("contradiction", 2, "#0072b2", "none", "contradiction")
    add_family("planted", 2, "#009e73", "none", "planted")
    add_family("random", 2, "#d55e00", "none", "random")
    add_family("tseitin", 2, "#cc79a7", "none", "tseitin")
    dot(465, 482, "white", INK)
    text(488, 486, "start", INK, "cut off, so more than this many")
}

NR > 1 {
    at_x = x(panel_of[$1], $3)
    at_y = y($5)
    if ($1 == family)
        line(last_x, last_y, at_x, at_y, stroke_of[$1])
    dot(at_x, at_y, $6 == "solved" ? colour_of[$1] : "white", colour_of[$1])
    family = $1
    last_x = at_x
    last_y = at_y
}

END { print "</svg>" }
