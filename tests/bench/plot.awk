# Draws the table of hardness.sh as SVG: nodes against pancakes, both on log scales.
function x(pancakes) { return 70 + 520 * log(pancakes / 15) / log(10000 / 15) }
function y(nodes) { return 370 - 31 * log(nodes) / log(10) }
function text(at_x, at_y, anchor, colour, words) {
    printf "<text x='%.0f' y='%.0f' text-anchor='%s' fill='%s'>%s</text>\n", at_x, at_y, anchor, colour, words
}
function line(x1, y1, x2, y2, style) {
    printf "<line x1='%.1f' y1='%.1f' x2='%.1f' y2='%.1f' %s/>\n", x1, y1, x2, y2, style
}

BEGIN {
    split("#0072b2 #555555 #009e73 #d55e00 #cc79a7", colours, " ")
    print "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 760 420' font-family='sans-serif' font-size='13'>"
    print "<title>Nodes that solve needs, by family and size</title>"
    print "<rect width='760' height='420' fill='white'/>"
    for (power = 1; power <= 11; power += 2) {
        line(70, y(10 ^ power), 590, y(10 ^ power), "stroke='#ddd'")
        text(62, y(10 ^ power) + 4, "end", "#333", "10<tspan dy='-5' font-size='10'>" power "</tspan>")
    }
    for (i = split("20 50 100 200 500 1000 2000 5000", ticks, " "); i > 0; i--) {
        line(x(ticks[i]), y(1), x(ticks[i]), y(10 ^ 11), "stroke='#ddd'")
        text(x(ticks[i]), 388, "middle", "#333", ticks[i])
    }
    text(330, 410, "middle", "#333", "pancakes (formulas in the compact layout)")
    text(20, 18, "start", "#333", "nodes, median of five seeds")
    print "<circle cx='616' cy='170' r='4' fill='white' stroke='#333' stroke-width='2'/>"
    text(628, 174, "start", "#333", "out of time: at least")
}

NR > 1 {
    if ($1 != family) {
        colour = colours[++families]
        printf "<circle cx='616' cy='%d' r='4' fill='%s'/>\n", 20 + 22 * families, colour
        text(628, 24 + 22 * families, "start", colour, $1 == "shuffled" ? "shuffled stacks" : $1)
    } else {
        line(last_x, last_y, x($3), y($4), "stroke='" colour "' stroke-width='1.5'")
    }
    family = $1
    last_x = x($3)
    last_y = y($4)
    printf "<circle cx='%.1f' cy='%.1f' r='3.5' fill='%s' stroke='%s' stroke-width='2'/>\n",
        last_x, last_y, $6 == "solved" ? colour : "white", colour
}

END { print "</svg>" }
