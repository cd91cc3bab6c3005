/* Letters that stand for operators: the v of PvQ, and the Ø of ØP, as the Symbol font pastes "not".
 * Taken as part of a name, they would make another formula. But Eva and Øyvind are names. */
#ifndef CNF_TYPED_LOOKALIKES_H
#define CNF_TYPED_LOOKALIKES_H

#include "cnf/typed/dictionary.h"

/* Once all names are known: refuses one that hides an operator, and warns of one that may. */
pancake_status pancake_check_for_lookalikes(const dictionary *known,
                                            const pancake_read_options *options,
                                            pancake_message *error);

/* For a refusal beside this text: the way out if it starts or ends in such a letter, else NULL. */
const char *pancake_lookalike_advice(const char *text);

#endif
