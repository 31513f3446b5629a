/* Bus captures, through the controller model: "DEVICE MODE PINS\n", then the file. */
#include "harness.h"

void fuzz_one(fuzz_input in) {
    import_request request = take_request(&in);
    const char *pins = take_word(&in, "- dc=none clk=0,mosi=1,dc=2,cs=3,reset=4");
    request.kind = "capture";
    request.pins = same(pins, "-") ? NULL : pins;
    import_and_compile(folder_file(in, ".txt"), &request);
}
