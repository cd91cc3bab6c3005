# The rules for the fuzzers. The Makefile includes this file.

.PHONY: fuzz run-fuzzers

FUZZ_SECONDS = 5
FUZZERS = $(call built,$(wildcard tests/fuzz/*.c))

# The prerequisite marks a new $(BUILD) as one that clean may remove.
fuzz: | $(BUILD)/how-to-compile
	$(MAKE) run-fuzzers BUILD=$(BUILD)/fuzz FUZZ_SECONDS=$(FUZZ_SECONDS) CC=clang \
		CFLAGS='-O1 -g -fsanitize=fuzzer-no-link,address,undefined -fno-sanitize-recover=all'

$(FUZZERS): %: %.o $(LIBRARY)
	$(call making,link)
	$(LINK) -fsanitize=fuzzer -o $@ $^

run-fuzzers: $(FUZZERS:=.run)

%.run: %
	mkdir -p $<.corpus
	$< -seed=1 -max_total_time=$(FUZZ_SECONDS) -max_len=1024 -dict=tests/fuzz/words.dict \
		-artifact_prefix=$<- $<.corpus >$<.log 2>&1 || { tail -n 40 $<.log; exit 1; }
	@echo "$(<F): $$(tail -n 1 $<.log)"
