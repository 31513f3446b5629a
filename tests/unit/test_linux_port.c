/* The Linux port, with its system calls wrapped by the linker and answered by the model. */
#include "link/transport.h"
#include "ports/lutc_linux.h"
#include "support/picture.h"
#include "support/testing.h"

#include "panels.h"

#include <errno.h>
#include <linux/gpio.h>
#include <linux/spi/spidev.h>
#include <time.h>

enum { SPI_FD = 900, CHIP_FD, LINES_FD, DC = 25, RESET = 17, BUSY = 24, POWER = 18 };

static struct {
    controller *model;
    struct gpio_v2_line_request request;
    int dc, mode, open_files;
    unsigned longest_selection; /* in bytes */
    bool spi_fails, lines_taken;
} kernel;

/* The linker chooses these names. */
int __wrap_open(const char *path, int flags, ...);
int __wrap_close(int descriptor);
int __wrap_ioctl(int descriptor, unsigned long request, void *argument);
int __wrap_nanosleep(const struct timespec *time, struct timespec *left);

static int refuse(int cause) {
    errno = cause;
    return -1;
}

int __wrap_open(const char *path, int flags, ...) {
    (void)flags;
    int which = word_index(WORDS("fake-spi", "fake-gpio"), path);
    kernel.open_files += which >= 0;
    return which < 0 ? refuse(ENOENT) : SPI_FD + which;
}

int __wrap_close(int descriptor) {
    assert_in_range(descriptor, SPI_FD, LINES_FD);
    kernel.open_files--;
    return 0;
}

int __wrap_nanosleep(const struct timespec *time, struct timespec *left) {
    (void)left;
    controller_advance(kernel.model, (double)time->tv_sec * 1e3 + (double)time->tv_nsec / 1e6);
    return 0;
}

static int transfer(const struct spi_ioc_transfer *piece) {
    if (kernel.spi_fails || piece->len > 4096 || (piece->rx_buf && !(kernel.mode & SPI_3WIRE)))
        return refuse(EIO);
    kernel.longest_selection = GREATER(kernel.longest_selection, piece->len);
    /* NOLINTNEXTLINE(performance-no-int-to-ptr): spidev passes buffers as integers */
    uint8_t *bytes = (uint8_t *)(uintptr_t)(piece->tx_buf | piece->rx_buf);
    for (unsigned i = 0; i < piece->len; i++) {
        if (piece->rx_buf)
            bytes[i] = controller_read(kernel.model);
        else
            controller_write(kernel.model, kernel.dc, bytes[i]);
    }
    return (int)piece->len;
}

static int use_lines(bool writing, struct gpio_v2_line_values *values) {
    for (unsigned i = 0; i < kernel.request.num_lines; i++) {
        unsigned line = kernel.request.offsets[i], level = values->bits >> i & 1;
        bool is_input = kernel.request.config.attrs[0].mask >> i & 1;
        if (!(values->mask >> i & 1))
            continue;
        assert_int_equal(is_input, line == BUSY);
        assert_int_equal(is_input, !writing);
        if (line == DC)
            kernel.dc = (int)level;
        else if (line == RESET && !level)
            controller_reset(kernel.model);
        else if (line == POWER)
            controller_set_supply(kernel.model, level);
        else if (line == BUSY)
            values->bits = (uint64_t)controller_busy_pin(kernel.model) << i;
    }
    return 0;
}

int __wrap_ioctl(int descriptor, unsigned long request, void *argument) {
    if (descriptor == SPI_FD && request == SPI_IOC_MESSAGE(1))
        return transfer(argument);
    if (descriptor == LINES_FD)
        return use_lines(request == GPIO_V2_LINE_SET_VALUES_IOCTL, argument);
    if (descriptor == SPI_FD && request == SPI_IOC_WR_MODE) {
        kernel.mode = *(uint8_t *)argument;
        return 0;
    }
    if (descriptor != CHIP_FD || request != GPIO_V2_GET_LINE_IOCTL || kernel.lines_taken)
        return refuse(EBUSY);
    ((struct gpio_v2_line_request *)argument)->fd = LINES_FD;
    kernel.request = *(struct gpio_v2_line_request *)argument;
    kernel.open_files++;
    const struct gpio_v2_line_config_attribute *outputs = &kernel.request.config.attrs[1];
    for (unsigned i = 0; i < kernel.request.num_lines; i++)
        if (kernel.request.offsets[i] == POWER)
            controller_set_supply(kernel.model, (outputs->mask & outputs->attr.values) >> i & 1);
    return 0;
}

static const lutc_linux_config wiring = {"fake-spi", "fake-gpio", 4000000, DC,   RESET,
                                         BUSY,       0,           1,       POWER};

static void attach(const char *id) {
    kernel.model = model_of_panel(id);
    controller_set_supply(kernel.model, false);
    kernel.spi_fails = kernel.lines_taken = false;
    kernel.longest_selection = 0;
}

static void show_in_one_write(lutc_display *display, const lutc_panel *driver,
                              const lutc_waveform *wave) {
    int size = driver->width / 8 * driver->height;
    uint8_t *plane = NEW_ARRAY(uint8_t, size);
    for (int at = 0; at < size * 8; at++)
        plane[at / 8] |=
            (uint8_t)(picture_bit(1, at % driver->width, at / driver->width) << (7 - at % 8));
    assert_int_equal(lutc_panel_init(display, driver), LUTC_OK);
    assert_int_equal(lutc_panel_begin(display, driver, LUTC_NEW), LUTC_OK);
    assert_int_equal(lutc_panel_write(display, plane, (size_t)size), LUTC_OK);
    assert_int_equal(lutc_refresh(display, wave), LUTC_OK);
    assert_picture(kernel.model, 1, 1, picture_whole(driver));
    assert_no_faults(kernel.model);
}

static void shows_an_image_and_reads_back(void **state) {
    (void)state;
    lutc_linux port = {0};
    lutc_display display;
    uint8_t read_back[XINGTAI_LUT_LENGTH];
    attach("xingtai-2in9");
    assert_int_equal(lutc_linux_open(&port, &wiring, &display), LUTC_OK);
    show_in_one_write(&display, &xingtai_panel, &xingtai_waveform);
    assert_int_equal(lutc_linux_read(&port, 0x33, read_back, sizeof read_back), LUTC_OK);
    assert_memory_equal(read_back, xingtai_lut, sizeof read_back);
    assert_int_equal(kernel.mode, SPI_MODE_0);
    lutc_linux_close(&port);
    assert_int_equal(kernel.open_files, 0);
}

static void serves_as_a_transport_for_play(void **state) {
    (void)state;
    attach("waveshare-7in5b");
    transport *link = transport_open("spidev:fake-spi,fake-gpio,25,17,24,18", kernel.model->panel,
                                     4000000, &(diagnostics){0});
    assert_non_null(link);
    show_in_one_write(&link->display, &waveshare_panel, &waveshare_waveform);
    link->close(link);
    assert_int_equal(kernel.open_files, 0);
}

static void a_board_with_a_power_pin_needs_it(void **state) {
    (void)state;
    attach("waveshare-7in5b");
    diagnostics log = {0};
    transport *link =
        transport_open("spidev:fake-spi,fake-gpio,25,17,24", kernel.model->panel, 4000000, &log);
    assert_int_equal(log.list.count, 1);
    assert_int_equal(lutc_panel_init(&link->display, &waveshare_panel), LUTC_ERR_TIMEOUT);
    link->close(link);

    link = transport_open("spidev:fake-spi,fake-gpio,25,17,24,none", kernel.model->panel, 4000000,
                          &log);
    assert_int_equal(kernel.request.num_lines, 3);
    link->close(link);

    link =
        transport_open("spidev:fake-spi,fake-gpio,25,17,24,18", kernel.model->panel, 4000000, &log);
    assert_int_equal(log.list.count, 1);
    assert_int_equal(lutc_panel_init(&link->display, &waveshare_panel), LUTC_OK);
    link->close(link);
    assert_false(kernel.model->has_supply);
}

static void failures_keep_their_cause(void **state) {
    (void)state;
    lutc_linux port = {0};
    lutc_display display;
    attach("ed029tc1");
    assert_int_equal(
        lutc_linux_open(&port, &(lutc_linux_config){.spi_path = "fake-spi", .gpio_path = "none"},
                        &display),
        LUTC_ERR_BUS);
    assert_int_equal(errno, ENOENT);
    kernel.lines_taken = true;
    assert_int_equal(lutc_linux_open(&port, &wiring, &display), LUTC_ERR_BUS);
    assert_int_equal(errno, EBUSY);
    assert_int_equal(kernel.open_files, 0);
    attach("ed029tc1");
    assert_int_equal(lutc_linux_open(&port, &wiring, &display), LUTC_OK);
    kernel.spi_fails = true;
    assert_int_equal(lutc_panel_init(&display, &ed029_panel), LUTC_ERR_BUS);
    lutc_linux_close(&port);
}

static void play_selects_an_il91874_for_each_byte(void **state) {
    (void)state;
    static const uint8_t bytes[] = {0x12, 0x34, 0x56};
    static const struct {
        const char *panel;
        unsigned longest_selection;
    } cases[] = {{"waveshare-2in7", 1}, {"ed029tc1", sizeof bytes}};
    for (int i = 0; i < COUNT_OF(cases); i++) {
        attach(cases[i].panel);
        transport *link = transport_open("spidev:fake-spi,fake-gpio,25,17,24,18",
                                         kernel.model->panel, 4000000, &(diagnostics){0});
        assert_int_equal(link->display.write(link->display.context, 0, &(uint8_t){0x06}, 1),
                         LUTC_OK);
        assert_int_equal(lutc_panel_write(&link->display, bytes, sizeof bytes), LUTC_OK);
        assert_memory_equal(kernel.model->registers[0x06].bytes, bytes, sizeof bytes);
        assert_int_equal(kernel.longest_selection, cases[i].longest_selection);
        link->close(link);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(shows_an_image_and_reads_back),
                                       cmocka_unit_test(serves_as_a_transport_for_play),
                                       cmocka_unit_test(a_board_with_a_power_pin_needs_it),
                                       cmocka_unit_test(failures_keep_their_cause),
                                       cmocka_unit_test(play_selects_an_il91874_for_each_byte)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
