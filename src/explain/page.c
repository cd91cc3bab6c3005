/* The web page: the files of page/ around one JSON object, which page/data.js describes. The script
 * knows how to flip pancakes and nothing of gadgets; every way through every one is listed here. */
#include "explain/lesson.h"

#include "explain/page.h"

/* No "<", so that nothing in it can end the script element that holds it. */
static void write_string(writer *out, const char *text) {
    pancake_write_text(out, "\"");
    for (; *text; text++) {
        if (strchr("\"\\<>&", *text))
            pancake_print(out, "\\u%04x", (unsigned)*text);
        else
            pancake_write_bytes(out, text, 1);
    }
    pancake_write_text(out, "\"");
}

static const char *comma(uint64_t index) {
    return index ? "," : "";
}

static void write_formula(const lesson *today) {
    const three_cnf *cnf = &today->plan.cnf;
    writer *out = today->out;
    pancake_write_text(out, ",\n\"model\":[");
    for (uint32_t i = 0; i < cnf->variables; i++)
        pancake_print(out, "%s%s", comma(i), today->chosen.model.values[i] ? "true" : "false");
    pancake_write_text(out, "],\n\"literals\":[");
    for (uint32_t i = 0; i < 3 * cnf->clauses; i++)
        pancake_print(out, "%s%" PRId32, comma(i), nth_literal(cnf, i));
    pancake_write_text(out, "]");
}

static void write_family(const lesson *today, pancake_gadget_kind kind, uint32_t first_p,
                         uint32_t count) {
    const numbering numbers = pancake_numbering(kind, today->plan.layout);
    writer *out = today->out;
    sheet page;
    pancake_sheet(kind, &page);
    pancake_print(out, "{\"kind\":\"%s\",\"first\":%" PRIu32 ",\"roles\":[", page.name,
                  first_p + 1);
    for (term offset = 1; offset <= last_kept(&numbers); offset++) {
        if (is_kept(&numbers, offset)) {
            pancake_write_text(out, comma(renumbered(&numbers, offset) - 1));
            write_string(out, pancake_role(&page, offset).text);
        }
    }
    pancake_write_text(out, "],\"names\":[");
    for (uint32_t i = 0; i < count; i++) {
        pancake_write_text(out, comma(i));
        write_string(out, pancake_gadget_name(&today->plan, kind, i).text);
    }
    pancake_write_text(out, "]}");
}

static void write_stack(const lesson *today) {
    const blueprint *plan = &today->plan;
    const uint32_t l = plan->cnf.variables, k = plan->cnf.clauses;
    writer *out = today->out;
    pancake_write_text(out, ",\n\"stack\":[");
    for (size_t i = 0; i < today->stack.count; i++)
        pancake_print(out, "%s%" PRIu32, comma(i), today->stack.values[i]);
    /* The wasted flip cuts above gamma_k. */
    pancake_print(out, "],\n\"wasteAbove\":%" PRIu32 ",\n\"families\":[",
                  k ? today->stack.values[l + k - 1] : 0);
    write_family(today, PANCAKE_VARIABLE, variable_p(plan, 0), l);
    pancake_write_text(out, ",\n");
    write_family(today, PANCAKE_CLAUSE, clause_p(plan, 0), k);
    pancake_write_text(out, ",\n");
    write_family(today, PANCAKE_LOCK, lock_p(plan, 0), 3 * k);
    pancake_write_text(out, "],\n\"captions\":[");
    for (size_t i = 0; i < ACTION_KINDS; i++) {
        pancake_write_text(out, comma(i));
        write_string(out, pancake_captions[i]);
    }
    pancake_write_text(out, "]");
}

static bool write_flip(void *context, const flip *made) {
    static const char *const stages[] = {[ASSIGN] = "assign",
                                         [SELECT] = "select",
                                         [FINISH_VARIABLE] = "finishVariable",
                                         [FINISH_CLAUSE] = "finishClause",
                                         [RESCUE] = "rescue"};
    lesson *today = context;
    const narrator *voice = &today->voice;
    writer *out = today->out;
    pancake_narrator_hear(&today->voice, made);
    if (voice->new_move) {
        pancake_print(out, "%s\n[\"%s\",%" PRIu32 ",", voice->flips > 1 ? "\"]]]," : "",
                      stages[made->move.stage], made->move.index);
        write_string(out, pancake_move_sentence(voice).text);
    }
    if (voice->new_action)
        pancake_print(out, "%s[%d,%" PRId64 ",\"", voice->new_move ? ",[" : "\"],",
                      (int)voice->action, made->lock == NO_LOCK ? -1 : (int64_t)made->lock);
    const step *taken = made->step;
    pancake_write_text(out, is_wasted(taken) ? "!" : taken->target > taken->head ? "+" : "-");
    return !out->failed;
}

/* Walk i takes way i through every gadget. A flip is given by the neighbour in size that the top
 * pancake lands on, which no other gadget's way can change, so the page may mix the walks. */
static pancake_status write_walks(lesson *today, const char *key, int count, bool rescue) {
    choices chosen = {.rescue = rescue};
    TRY(pancake_model_new(today->plan.cnf.variables, &chosen.model, today->error));
    pancake_status status = PANCAKE_OK;
    pancake_print(today->out, ",\n\"%s\":[", key);
    for (int way = 0; way < count && status == PANCAKE_OK; way++) {
        memset(chosen.model.values, way == 0, chosen.model.count * sizeof(bool));
        chosen.way = rescue ? 0 : way;
        pancake_narrator_start(&today->voice, &today->plan);
        pancake_print(today->out, "%s[", comma((uint64_t)way));
        status = pancake_walk(&today->plan, chosen, write_flip, today, today->error);
        pancake_write_text(today->out, today->voice.flips ? "\"]]]]" : "]");
    }
    pancake_write_text(today->out, "]");
    pancake_model_free(&chosen.model);
    return status;
}

pancake_status pancake_write_page(lesson *today) {
    writer *out = today->out;
    pancake_write_text(out, (const char *)pancake_page_before_data);
    pancake_write_text(out, "{\"title\":");
    write_string(out, today->title.text);
    pancake_print(out, ",\"satisfiable\":%s", today->chosen.rescue ? "false" : "true");
    write_formula(today);
    write_stack(today);
    TRY(write_walks(today, "walks", 3, false));
    TRY(write_walks(today, "rescues", 2, true));
    pancake_write_text(out, "}\n");
    pancake_write_text(out, (const char *)pancake_page_after_data);
    return PANCAKE_OK;
}
