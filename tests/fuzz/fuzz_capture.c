/* Bus captures, through the controller model: "DEVICE MODE PINS\n", then the file. With "words" for
   PINS, the rest is pairs of a D/C level and a byte, so that most mutations reach the model. */
#include "harness.h"

static fuzz_input as_decoder_output(fuzz_input in) {
    text out = {0};
    while (in.size) {
        int is_data = take_byte(&in) & 1;
        text_printf(&out, "spi-1: %d%02X\n", is_data, take_byte(&in));
    }
    return (fuzz_input){(const uint8_t *)text_string(&out), out.length};
}

void fuzz_one(fuzz_input in) {
    import_request request = take_request(&in);
    const char *pins =
        take_word(&in, WORDS("-", "words", "dc=none", "clk=0,mosi=1,dc=2,cs=3,reset=4"));
    request.kind = "capture";
    request.pins = !IS_ONE_OF(pins, "-", "words") ? pins : NULL;
    import_and_compile(folder_file(same(pins, "words") ? as_decoder_output(in) : in, ".txt"),
                       &request);
}
