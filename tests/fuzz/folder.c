/* Confines the readers to the input and a few files beside it, whatever an #include names. */
#include "harness.h"

#define ROOT "/folder/"
#define ON_DISK "tests/fuzz/folder/"

file_set *folder_files;

const source *folder_file(fuzz_input in, const char *extension) {
    static const char *const neighbours[] = {"drivers/panel.h", "src/commands.h", "src/group.inc"};
    folder_files = files_new();
    folder_files->is_sealed = true;
    for (int i = 0; i < COUNT_OF(neighbours); i++) {
        const source *file = source_peek(format(ON_DISK "%s", neighbours[i]), MEGABYTE);
        REQUIRE(file); /* the fuzzers run from the project's root */
        files_provide(folder_files, format(ROOT "%s", neighbours[i]), file->bytes, file->size);
    }
    const char *name = format(ROOT "src/input%s", extension);
    files_provide(folder_files, name, in.bytes, in.size); /* so that it can include itself */
    source *file = NEW(source);
    *file = *source_from_bytes(name, in.bytes, in.size);
    if (file->text) /* without spare capacity, in which reading past the end would go unseen */
        file->text = string_copy(file->text);
    return file;
}
