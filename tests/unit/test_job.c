/* Jobs as a second front end uses them: from memory, and many times in one process. */
#include "job/load.h"
#include "job/save.h"
#include "support/testing.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define BODY "phase { frames = 5, kw = VSL, wk = VSH } }"

static load_request request_for(const char *path) {
    load_request request = {.files = files_new()};
    PUSH(request.inputs, path);
    return request;
}

static void provide(const load_request *request, const char *path, const char *content) {
    files_provide(request->files, path, content, strlen(content));
}

static void a_script_and_what_it_names_come_from_memory(void **state) {
    (void)state;
    for (int height = 8; height <= 9; height++) {
        load_request request = request_for("nowhere/a.lua");
        request.files->is_sealed = true;
        provide(&request, "nowhere/a.lua", "return require('b')");
        provide(&request, "nowhere/b.lua", "return waveform { panel = 'p.xml', " BODY);
        provide(&request, "nowhere/p.xml",
                format("<panel id='p' chip='ssd1680' width='8' height='%d' colors='bw'/>", height));
        diagnostics log = {0};
        loaded result = load_inputs(&request, &log);
        assert_int_equal(log.list.count, 0);
        assert_int_equal(result.waves.items[0]->target.panel->height, height);
    }
}

static void only_the_job_that_read_a_file_may_not_replace_it(void **state) {
    (void)state;
    char path[] = "/tmp/lutc-test-XXXXXX";
    close(mkstemp(path));
    output_list script_file = {0};
    PUSH(script_file, (output_file){path, {0}});
    text_add(&LAST(script_file).content, "return waveform { chip = 'ssd1680', " BODY);
    diagnostics log = {0};
    assert_true(save_all(files_new(), &script_file, true, &log));

    load_request request = request_for(path);
    assert_true(load_inputs(&request, &log).complete);
    text_add(&LAST(script_file).content, " -- edited");
    assert_false(save_all(request.files, &script_file, true, &log));
    assert_true(save_all(files_new(), &script_file, true, &log));
    unlink(path);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_script_and_what_it_names_come_from_memory),
        cmocka_unit_test(only_the_job_that_read_a_file_may_not_replace_it)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
