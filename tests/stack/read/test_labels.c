/* What is skipped beside a stack and above it: labels and titles. */
#include "read_stacks.h"

TEST(positions_printed_by_r_are_no_pancakes) {
    READS("[1] 3 1 4 2", LABELS(1) "3 1 4 2\n");
    READS("[1] \"2\" \"1\"\n", LABELS(1) "2 1\n");
    READS("[1] 2 1\n [3] 5 4\n\n [5] 3\n[1] 1 2\n[3] 3\n", LABELS(1) "2 1 5 4 3\n1 2 3\n");
    READS("[1] 2 1 3\n1 2                    ", LABELS(1) "2 1 3\n1 2\n");
    READS("[[1]]\n[1] 2 1\n\n[[2]]\n[1] 1 2\n", LABELS(1) "2 1\n1 2\n");
    READS("     [,1] [,2]\n[1,]    2    1\n[2,]    1    2\n",
          "note 1:6: skipped this line\n" LABELS(2) "2 1\n1 2\n");
    READS("[1]\n[1] [2,1]\n", "1\n1\n2 1\n");
    READS_IN(SIZED, "[1] 1\n[2] 2 1\n", "1\n2 1\n");
}

TEST(positions_are_square_and_count_up_from_1) {
    READS("[3] 2 1", "1:2: not a permutation");
    READS("(1) 2 1", "1\n2 1\n");
    READS("[1] 2 1\n[5] 5 6\n", LABELS(1) "2 1\n2:2: not a permutation");
    READS("[1,] 2 1\n[3,] 1 2\n", LABELS(1) "2 1\n2:2: not a permutation");
}

TEST(the_quoted_list_of_a_row_is_its_stack) {
    READS("5,\"2,0,3,1,4\"", LABELS(1) "3 1 4 2 5\n");
    READS("0\t\"2,1\"\n1\t\"1,2\"\n", LABELS(1) "2 1\n1 2\n");
    READS("id,n,permutation\n0,3,\"2,0,1\"\n1,1,\"0\"\n2,2,\"1,0\"\n",
          "note 1:1: skipped this line\n" LABELS(2) "3 1 2\n1\n2 1\n");
    READS("\"a, b\";-0.5;;#N/A;\"[2, 1]\";7;\"c\"\n(d);\"(1,)\"\n", LABELS(1) "2 1\n1\n");
    READS("\"2 1\",1,a\n\"1 2\",2,b\n", LABELS(1) "2 1\n1 2\n");
    READS("a,\"[2 0\n 1]\"\nb,\"1,\n2\"\n", LABELS(1) "3 1 2\n1 2\n");
    READS("a,\"2,1\"\nb,\"3,4\"\n", LABELS(1) "2 1\n2:6: not a permutation");
    READS("\"2,1\",a\n\"3,4\",b\n", LABELS(1) "2 1\n2:4: not a permutation");
    READS("a,\"2,1\",\"1,2\"\n", LABELS(1) "1:9: a second quoted list in this row");
    READS("2,\"1,0\"\n1,0\n", LABELS(1) "2 1\n2:1: this row has no quoted list");
    READS("0,1\n2,\"1,0\"\n", LABELS(2) "2:1: this list has labels, but the numbers above it");
    READS("3\n1\n\n4,\"2,0\"\n", LABELS(4) "4:1: this list has labels");
    READS("5,\"2,0,1", LABELS(1) "1:1: this row's quote is never closed");
    READS("a,\",2,1\"", LABELS(1) "1:4: an empty field");
    READS("\",2,1\"", "1:2: an empty field");
    READS_IN(INDEXED, "0,3,\"2,0,1\"\n1,1\n", LABELS(1) "3 1 2\n1\n");
    READS_IN(SIZED, "4,\"2,0,1\"\n", "1:1: the size is 4 but the stack has 3 pancakes");

    /* Without labels, quotes mean nothing. */
    READS("\"2 1\"\n\"3 4\"\n", "2 1 3 4\n");
    READS("\"[2,1]\",\"[1,2]\"\n", "2 1\n1 2\n");
    READS("\"1 2 3 4 5 6 7 8 9 # sorted\"\n\"2 1\"\n", "1 2 3 4 5 6 7 8 9\n2 1\n");
    READS("\"2\" 1 3 \"4\"\n", "2 1 3 4\n");
    READS("a,b\n\"2\",\"1\"\n", "note 1:1: skipped this line\n2 1\n");
    READS_IN(INDEXED, "\"\",\"V1\",\"V2\"\n\"1\",2,1\n", "note 1:5: skipped this line\n2 1\n");
}

TEST(a_row_is_never_skipped_as_a_title) {
    READS("id,perm\nfirst,1\nsecond,\"2,1\"\n", "2:1: this line may be a row of the table below");
    READS("first,1\nsecond,\"2,1\"\n", "1:1: this line may be a row");
    READS("first,\"1\"\nsecond,\"2,1\"\n", "1:1: this line may be a row");
    READS("id,perm\nfirst,[1]\nsecond,\"[2, 1]\"\n", "2:1: this line may be a row");
    READS("id,perm\nfirst,[]\nsecond,\"[2, 1]\"\n", "2:1: this line may be a row");
    READS("id\tperm\nfirst\t1\nsecond\t\"2,1\"\n", "2:1: this line may be a row");
    READS("id,kind,perm\na,b,2 1\nc,d,\"2,1\"\n", "2:1: this line may be a row");
    last_message_ends_with("id,perm\nfirst,1\nsecond,\"2,1\"\n",
                           "--format csv, or if it is a title, start it with #");
    READS("\"2,1\",a,b,c,d\n\"1,2\",a,b,c,d\n", LABELS(1) "2 1\n1 2\n");

    READS("Run 3,,\na,\"2,1\"\n", "note 1:1: skipped this line\n" LABELS(2) "2 1\n");
    READS("Stacks\nn = 2\na,\"2,1\"\n", "note 1:1: skipped 2 lines f\n" LABELS(3) "2 1\n");
    READS("size,2\nid,perm\na,\"2,1\"\n", "note 1:1: skipped 2 lines f\n" LABELS(3) "2 1\n");
}

TEST(skips_titles_but_never_data) {
    READS("My stacks (n = 3)\n3 1 2\n", "note 1:1: skipped this line\n3 1 2\n");
    READS("# x\n10 random stacks\n=====\n\np1,p2\n2,1\n", "note 2:4: skipped 3 lines f\n2 1\n");
    READS("\xe5\xa0\x86\n2 1\n", "note 1:1: skipped this line\n2 1\n");
    READS("c,p\n2,1\n", "note 1:1: skipped this line\n2 1\n");
    READS_IN(SIZED, "sizes\n2\n2 1\n", "note 1:1: skipped this line\n2 1\n");
    READS("3 x 1\n1 2 3\n", "1:3: found 'x'");
    READS("2 l\n1 2\n", "1:3: found 'l'");
    READS("the first stack is 3 1 2\n1 2 3\n", "1:1: found 'the'");
    READS("- 3\n1\n2\n", "1:1: found '-'");
    READS("\xe2\x80\x8b"
          "3\n1\n2\n",
          "1:1: found '\\xe2\\x80\\x8b3'");
    READS("#N/A\n1\n", "1:1: found '#N/A'");
    READS("2 1\ntitle\n1 2\n", "2:1: found 'title'");
    READS("error: no such file\n\n", "1:1: found 'error:'");
    READS("c a formula\n1 2 0\n", "1:1: found 'c'");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(positions_printed_by_r_are_no_pancakes),
        cmocka_unit_test(positions_are_square_and_count_up_from_1),
        cmocka_unit_test(the_quoted_list_of_a_row_is_its_stack),
        cmocka_unit_test(a_row_is_never_skipped_as_a_title),
        cmocka_unit_test(skips_titles_but_never_data),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
