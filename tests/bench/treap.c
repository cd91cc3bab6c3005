/* Usage: treap STACK FLIPS
 * The baseline for verify: an implicit treap with lazy reversal, built in linear time. It prints
 * whether the flips sort the stack, and trusts its input. */
#include "base/random.h"

#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

/* Node 0 is the empty tree. */
typedef struct {
    uint32_t child[2], size, priority, pancake;
    bool reversed;
} node;

static node *nodes;

/* 0 at the end. */
static uint32_t next_number(FILE *file) {
    static char buffer[1 << 16];
    static size_t at, size;
    uint32_t value = 0;
    for (;;) {
        if (at == size) {
            at = 0;
            size = fread(buffer, 1, sizeof buffer, file);
            if (size == 0)
                return value;
        }
        char c = buffer[at++];
        if (c >= '0')
            value = 10 * value + (uint32_t)(c - '0');
        else if (value)
            return value;
    }
}

static node *opened(uint32_t tree) {
    node *top = &nodes[tree];
    if (top->reversed) {
        uint32_t left = top->child[0];
        top->child[0] = top->child[1];
        top->child[1] = left;
        nodes[top->child[0]].reversed ^= true;
        nodes[top->child[1]].reversed ^= true;
        top->reversed = false;
    }
    return top;
}

static void recount(node *top) {
    top->size = nodes[top->child[0]].size + 1 + nodes[top->child[1]].size;
}

static void split(uint32_t tree, uint32_t count, uint32_t *left, uint32_t *right) {
    if (!tree) {
        *left = *right = 0;
        return;
    }
    node *top = opened(tree);
    uint32_t before = nodes[top->child[0]].size;
    if (count <= before) {
        *right = tree;
        split(top->child[0], count, left, &top->child[0]);
    } else {
        *left = tree;
        split(top->child[1], count - before - 1, &top->child[1], right);
    }
    recount(top);
}

static uint32_t merge(uint32_t left, uint32_t right) {
    if (!left || !right)
        return left | right;
    bool left_wins = nodes[left].priority > nodes[right].priority;
    node *top = opened(left_wins ? left : right);
    top->child[left_wins] = left_wins ? merge(top->child[1], right) : merge(left, top->child[0]);
    recount(top);
    return left_wins ? left : right;
}

/* The nodes are in stack order, so one pass with the right spine in hand links them. */
static uint32_t build(uint32_t n) {
    uint32_t spine[256] = {0};
    size_t height = 0;
    for (uint32_t i = 1; i <= n; i++) {
        while (height && nodes[spine[height - 1]].priority < nodes[i].priority) {
            nodes[i].child[0] = spine[--height];
            recount(&nodes[spine[height]]);
        }
        if (height)
            nodes[spine[height - 1]].child[1] = i;
        spine[height++] = i;
    }
    while (height)
        recount(&nodes[spine[--height]]);
    return spine[0];
}

static bool ascends(uint32_t tree, uint32_t *expected) {
    if (!tree)
        return true;
    const node *top = opened(tree);
    return ascends(top->child[0], expected) && top->pancake == (*expected)++ &&
           ascends(top->child[1], expected);
}

static FILE *open_or_exit(const char *path) {
    FILE *file = path ? fopen(path, "rb") : NULL;
    if (!file)
        exit(2);
    return file;
}

int main(int argc, char **argv) {
    FILE *file = open_or_exit(argc == 3 ? argv[1] : NULL);
    uint64_t seed = 1;
    uint32_t n = 0, pancake = 0, expected = 1;
    for (size_t capacity = 0; n == 0 || (pancake = next_number(file)); n++) {
        if (n == capacity)
            nodes = realloc(nodes, (capacity = 2 * capacity + 1024) * sizeof *nodes); /* NOLINT */
        if (!nodes)
            exit(2);
        nodes[n] = (node){.priority = (uint32_t)random_bits(&seed), .pancake = pancake};
    }
    fclose(file);

    uint32_t root = build(n - 1), top, rest;
    file = open_or_exit(argv[2]);
    for (uint32_t length; (length = next_number(file));) {
        split(root, length, &top, &rest);
        nodes[top].reversed ^= true;
        root = merge(top, rest);
    }
    fclose(file);
    printf("sorted: %s\n", ascends(root, &expected) ? "yes" : "no");
    return 0;
}
