/* Lessons for people, in UTF-8. Their wording and looks may change between releases. */
#ifndef PANCAKE_EXPLAIN_H
#define PANCAKE_EXPLAIN_H

#include <pancake/certificate.h>

#ifdef __cplusplus
extern "C" {
#endif

/* The tallest stack that fits in a web page. */
#define PANCAKE_MAX_PAGE_PANCAKES 60000

typedef enum pancake_lesson {
    PANCAKE_LESSON_STORY, /* a few screens of text */
    PANCAKE_LESSON_TRACE, /* the story with every clause, pancake and flip */
    PANCAKE_LESSON_PAGE   /* one interactive HTML file that works offline */
} pancake_lesson;

typedef struct pancake_explain_options {
    pancake_layout layout;
    bool colour; /* ANSI colours in text */
    pancake_lesson lesson;
    const char *title; /* any bytes, shown as plain text; may be NULL */
} pancake_explain_options;

/* A gadget's purpose and sequences, and the tree of efficient flips for each of its properties.
 * NULL for the name lists the gadgets. Only `layout` and `colour` matter. `options` may be NULL. */
pancake_status pancake_explain_gadget(const char *name, const pancake_explain_options *options,
                                      pancake_output output, pancake_message *error);

/* The reduction of a formula, and the sorting that pancake_certify gives for the model. `options`
 * may be NULL. Text takes about the memory of pancake_certify_write, and fits 80 columns.
 *
 * NULL for the model claims that the formula is unsatisfiable. That is checked, at the cost of
 * pancake_find_model, and the lesson says whether it is so, is not so, or is only said. If setting
 * every variable false satisfies the formula, the claim is refused as PANCAKE_BAD_INPUT. */
pancake_status pancake_explain(const pancake_formula *formula, const pancake_model *model,
                               const pancake_explain_options *options, pancake_output output,
                               pancake_message *error);

/* Further options for the two functions below, to be joined by |. A page ignores both. */
enum {
    /* The text is ASCII, apart from the title and the variables' names. */
    PANCAKE_EXPLAIN_ASCII = 1,
    /* For a model that falsifies a clause, the text follows it to the deadlock. The result is still
     * PANCAKE_NO; without this flag, nothing is written. */
    PANCAKE_EXPLAIN_WRONG_GUESS = 2
};

pancake_status pancake_explain_gadget_with(const char *name, const pancake_explain_options *options,
                                           unsigned flags, pancake_output output,
                                           pancake_message *error);
pancake_status pancake_explain_with(const pancake_formula *formula, const pancake_model *model,
                                    const pancake_explain_options *options, unsigned flags,
                                    pancake_output output, pancake_message *error);

#ifdef __cplusplus
}
#endif

#endif
