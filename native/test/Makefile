# The kernel under the sanitizers and for Windows, for `pnpm test:platforms`. Run `pnpm build` first, for the generated header.
CLANG ?= clang++-14
OUT ?= ../node_modules/.cache/sanitized
NODE_HEADERS := $(shell node -p "path.join(process.execPath, '../../include/node')")

KERNEL := $(wildcard ../src/contract/*.cc ../src/rank/*/*.cc ../src/isa/*.cc)
HEADERS := $(wildcard ../src/*.h ../src/*/*.h ../src/rank/*/*.h ../generated/*.h *.h)
FLAGS := -std=c++17 -O1 -g1 -pthread -fPIC -Wall -Wextra -Werror -I../src -I../generated -fno-sanitize-recover=all
objects = $(patsubst ../src/%.cc,$(OUT)/$(1)/%.o,$(KERNEL))

.SECONDARY:

$(OUT)/address/%.o: ../src/%.cc $(HEADERS)
	@mkdir -p $(@D)
	$(CLANG) $(FLAGS) -fsanitize=address,undefined,fuzzer-no-link -c $< -o $@

$(OUT)/thread/%.o: ../src/%.cc $(HEADERS)
	@mkdir -p $(@D)
	$(CLANG) $(FLAGS) -fsanitize=thread -c $< -o $@

$(OUT)/fuzz: fuzz.cc $(call objects,address)
	$(CLANG) $(FLAGS) -fsanitize=address,undefined,fuzzer $^ -o $@

$(OUT)/guard-pages: guard-pages.cc $(call objects,address)
	$(CLANG) $(FLAGS) -fsanitize=address,undefined $^ -o $@

$(OUT)/threads: threads.cc $(call objects,thread)
	$(CLANG) $(FLAGS) -fsanitize=thread $^ -o $@

# Laid out as node-gyp would, so that the loader finds it.
$(OUT)/build/Release/subseq.node: $(wildcard ../src/node/*.cc) $(call objects,address)
	@mkdir -p $(@D)
	$(CLANG) $(FLAGS) -fsanitize=address,undefined -shared -shared-libasan -isystem $(NODE_HEADERS) \
	  -isystem ../node_modules/node-addon-api -DNODE_ADDON_API_CPP_EXCEPTIONS $^ -o $@

# GCC for Windows does not align the stack for AVX, so the assembler is told not to count on it.
MINGW := x86_64-w64-mingw32-g++-posix -std=c++17 -O2 -Wall -Wextra -Werror -I../src -I../generated -static \
  -Wa,-muse-unaligned-vector-move

$(OUT)/windows/%.o: ../src/%.cc $(HEADERS)
	@mkdir -p $(@D)
	$(MINGW) -isystem $(NODE_HEADERS) -isystem ../node_modules/node-addon-api -DNODE_ADDON_API_CPP_EXCEPTIONS -c $< -o $@

$(OUT)/%.exe: %.cc $(call objects,windows)
	$(MINGW) $^ -o $@

# An addon takes the functions of Node-API from node.exe.
$(OUT)/windows/build/Release/subseq.node: $(patsubst ../src/%.cc,$(OUT)/windows/%.o,$(wildcard ../src/node/*.cc)) \
    $(call objects,windows)
	@mkdir -p $(@D)
	(echo EXPORTS; x86_64-w64-mingw32-nm -u $^ | grep -oE '(napi|node_api)_\w+$$' | sort -u) > $(OUT)/node.def
	x86_64-w64-mingw32-dlltool -d $(OUT)/node.def -D node.exe -l $(OUT)/libnode.a
	$(MINGW) -shared -s $^ $(OUT)/libnode.a -o $@
