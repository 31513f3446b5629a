/* Register dumps, pasted hex, raw bytes and OTP images: "DEVICE MODE KIND\n", then the file. A kind
   that starts with a dot is the file's extension, and lutc works out the rest. */
#include "harness.h"

void fuzz_one(fuzz_input in) {
    import_request request = take_request(&in);
    const char *kind = take_word(&in, WORDS("regs", "hex", "bin", "otp", ".regs", ".bin", ".txt"));
    request.kind = *kind == '.' ? NULL : kind;
    const source *file = folder_file(in, request.kind ? "" : kind);
    if (!import_is_script(file, &request))
        import_and_compile(file, &request);
}
