/* Driver source: "DEVICE MODE EXTENSION ARRAYS\n", then the file. ARRAYS is what --array names. */
#include "harness.h"

void fuzz_one(fuzz_input in) {
    import_request request = take_request(&in);
    const char *extension = take_word(&in, WORDS(".c", ".inl", ".py", ".rs", ".go", ".cpp", ".cs",
                                                 ".overlay", ".txt")),
               *arrays = take_word(&in, WORDS("-", "lut", "vcom,ww,bw,wb,bb"));
    request.kind = "source";
    if (!same(arrays, "-"))
        request.arrays = split(arrays, ",");
    PUSH(request.defines, "GIVEN=2");
    import_and_compile(folder_file(in, extension), &request);
}
