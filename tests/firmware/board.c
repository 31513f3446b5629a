/* An Arduino in simavr, with its SPI and pins wired to the controller model.
 *
 *   board FIRMWARE.elf PANEL [--pty [OTP.bin]]
 *
 * It is an Uno, or a Mega 2560 that starts in the bootloader that MEGA_BOOTLOADER names. Runs until
 * the sketch prints a line or, with --pty, until standard input closes, with the serial port on a
 * pseudo-terminal whose name comes first. Then prints what the model holds, as JSON. */
#include "base/output.h"
#include "base/source.h"
#include "compile/lift.h"
#include "controller/controller.h"
#include "device/catalog.h"
#include "link/transport.h"
#include "picture/appearance.h"

#include <fcntl.h>
#include <poll.h>
#include <simavr/avr_ioport.h>
#include <simavr/avr_spi.h>
#include <simavr/avr_uart.h>
#include <simavr/sim_avr.h>
#include <simavr/sim_elf.h>
#include <simavr/sim_hex.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

enum { CLOCK_HZ = 16000000, SLICE_CYCLES = 1600, MOST_SECONDS = 60 };
/* The Mega's bootloader listens for 840 ms. The port appears part of the way through. */
enum { MEGA_HEAD_START_MS = 400 };

typedef enum {
    PIN_RESET,
    PIN_DC,
    PIN_CS,
    PIN_MOSI,
    PIN_SCK,
    PIN_BUSY,
    PIN_POWER,
    PIN_COUNT
} pin_role;

static const char *const uno_pins[PIN_COUNT] = {"B0", "B1", "B2", "B3", "B5", "D7", "D6"};
static const char *const mega_pins[PIN_COUNT] = {"H5", "H6", "B4", "B2", "B1", "H4", "H3"};

static const char *const *pins = uno_pins;
static uint32_t bootloader_address; /* 0 without one */
static int bytes_to_bootloader;
static avr_t *avr;
static controller *model;
static int terminal = -1;
static bool uart_has_room = true;
static text printed;
static appearance predicted;
static int power_offs;
static int bytes_while_selected;
static const char *pin_fault = "";

static avr_irq_t *pin(pin_role role) {
    return avr_io_getirq(avr, (uint32_t)AVR_IOCTL_IOPORT_GETIRQ(pins[role][0]),
                         pins[role][1] - '0');
}

static avr_irq_t *uart(int which) {
    return avr_io_getirq(avr, AVR_IOCTL_UART_GETIRQ('0'), which);
}

static void follow_time(void) {
    controller_advance(model, (double)avr->cycle * 1000 / CLOCK_HZ - model->now_ms);
    avr_raise_irq(pin(PIN_BUSY), (uint32_t)controller_busy_pin(model));
}

/* With PREDICTION naming a PNG file, plays each refresh's tables on the rows that the chip gave it.
 */
static void predict_refresh(void) {
    static long predicted_count;
    if (!getenv("PREDICTION") || predicted_count == model->refresh_count)
        return;
    predicted_count = model->refresh_count;
    if (!predicted.lightness)
        predicted = appearance_white(model->panel->width, model->panel->height);
    target on = target_of_chip(model->chip, MODE_BW);
    on.gates = model->panel->height;
    regset registers = lift_complete(&on, &LAST(model->refreshes).registers);
    compiled played = decode(&on, &registers, NOWHERE);
    film nominal = ink_films(&default_ink, ROOM_CELSIUS).nominal;
    appearance_play(&predicted, &nominal, &played, model->rows);
}

static void receive_byte(uint32_t byte) {
    bool was_powered = model->powered;
    follow_time();
    if (++bytes_while_selected > 1)
        pin_fault = "chip select stayed low between two bytes";
    if (!pin(PIN_CS)->value)
        controller_write(model, pin(PIN_DC)->value, (uint8_t)byte);
    power_offs += was_powered && !model->powered;
    predict_refresh();
}

/* Reads are bit-banged: a command goes in while D/C is low, and the answer comes out after it. */
static void clock_bit(void) {
    static unsigned shifter, bits;
    if (pin(PIN_CS)->value)
        return;
    if (!pin(PIN_DC)->value) {
        shifter = shifter << 1 | (pin(PIN_MOSI)->value & 1);
        if (++bits % 8 == 0)
            receive_byte(shifter & 0xff);
        return;
    }
    if (bits++ % 8 == 0)
        shifter = controller_read(model);
    avr_raise_irq(pin(PIN_MOSI), shifter >> 7 & 1);
    shifter <<= 1;
}

/* Waveshare's drivers hold reset low for 2 ms. */
static void drive_reset(bool level) {
    static double fell_ms = -1;
    follow_time();
    if (!level)
        controller_reset(model);
    else if (fell_ms >= 0 && model->now_ms - fell_ms > 3)
        pin_fault = "reset stayed low for more than 3 ms";
    fell_ms = level ? -1 : model->now_ms;
}

static void on_signal(avr_irq_t *irq, uint32_t value, void *unused) {
    (void)unused;
    char character = (char)value;
    if (irq == pin(PIN_RESET))
        drive_reset(value);
    else if (irq == pin(PIN_POWER) && model->panel->has_power_pin)
        controller_set_supply(model, value);
    else if (irq == pin(PIN_CS) && value)
        bytes_while_selected = 0;
    else if (irq == pin(PIN_SCK) && value)
        clock_bit();
    else if (irq == uart(UART_IRQ_OUT_XON) || irq == uart(UART_IRQ_OUT_XOFF))
        uart_has_room = irq == uart(UART_IRQ_OUT_XON);
    else if (irq == uart(UART_IRQ_OUTPUT) && (terminal < 0 || write(terminal, &character, 1) < 0))
        text_char(&printed, character);
    else if (irq == avr_io_getirq(avr, AVR_IOCTL_SPI_GETIRQ(0), SPI_IRQ_OUTPUT))
        receive_byte(value);
}

static void log_nothing(avr_t *unused, const int level, const char *pattern, va_list arguments) {
    (void)unused, (void)level, (void)pattern, (void)arguments;
}

static bool load_bootloader(const char *path) {
    uint32_t size = 0;
    uint8_t *code = read_ihex_file(path, &size, &bootloader_address);
    if (!code)
        return false;
    avr_loadcode(avr, code, size, bootloader_address);
    free(code);
    avr->pc = avr->reset_pc = bootloader_address;
    avr->codeend = avr->flashend;
    return true;
}

static bool is_in_bootloader(void) {
    return bootloader_address && avr->pc >= bootloader_address;
}

static bool start_board(const char *path) {
    static elf_firmware_t firmware;
    avr_global_logger_set(log_nothing);
    if (elf_read_firmware(path, &firmware))
        return false;
    const char *bootloader = getenv("MEGA_BOOTLOADER");
    pins = bootloader ? mega_pins : uno_pins;
    avr = avr_make_mcu_by_name(bootloader ? "atmega2560" : "atmega328p");
    avr_init(avr);
    firmware.frequency = CLOCK_HZ;
    avr_load_firmware(avr, &firmware);
    if (bootloader && !load_bootloader(bootloader))
        return false;
    uint32_t no_console_or_sleep = 0;
    avr_ioctl(avr, AVR_IOCTL_UART_SET_FLAGS('0'), &no_console_or_sleep);
    avr_irq_t *watched[] = {pin(PIN_RESET),
                            pin(PIN_CS),
                            pin(PIN_SCK),
                            pin(PIN_POWER),
                            uart(UART_IRQ_OUTPUT),
                            uart(UART_IRQ_OUT_XON),
                            uart(UART_IRQ_OUT_XOFF),
                            avr_io_getirq(avr, AVR_IOCTL_SPI_GETIRQ(0), SPI_IRQ_OUTPUT)};
    for (int i = 0; i < COUNT_OF(watched); i++)
        avr_irq_register_notify(watched[i], on_signal, NULL);
    return true;
}

static bool open_terminal(void) {
    terminal = posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK);
    if (terminal < 0 || grantpt(terminal) || unlockpt(terminal))
        return false;
    printf("%s\n", ptsname(terminal));
    return !fflush(stdout);
}

static bool keeps_running(void) {
    if (terminal < 0)
        return !ends_with(text_string(&printed), "\n") && model->now_ms < MOST_SECONDS * 1000;
    uint8_t byte;
    bool has_booted = avr->cycle > CLOCK_HZ / 100; /* earlier bytes would be lost */
    while (has_booted && uart_has_room && read(terminal, &byte, 1) == 1) {
        avr_raise_irq(uart(UART_IRQ_INPUT), byte);
        bytes_to_bootloader += is_in_bootloader();
    }
    return poll(&(struct pollfd){STDIN_FILENO, POLLIN, 0}, 1, 0) == 0;
}

static void report(void) {
    controller_finish(model);
    if (predicted.lightness) {
        text png = appearance_png(&predicted, &default_ink, 1);
        output_write(getenv("PREDICTION"), &png, &(diagnostics){0});
        if (power_offs > 1)
            pin_fault = "the rails went off between passes";
    }
    if (bytes_to_bootloader)
        pin_fault = "the bootloader was sent bytes";
    printf("{\"printed\": \"%s\", \"refreshes\": %ld, \"powered\": %d, \"asleep\": %d, \"fault\": "
           "\"%s\", \"table\": \"",
           terminal < 0 ? trimmed(text_string(&printed)) : "", model->refresh_count, model->powered,
           model->asleep, model->faults.count ? model->faults.items[0].message : pin_fault);
    const reg *table = model->refreshes.count
                           ? regset_find(&LAST(model->refreshes).registers,
                                         model->chip->family == FAMILY_SSD ? 0x32 : 0x22)
                           : NULL;
    printf("%s\", \"image\": \"", table ? hex_string(table->bytes, table->length) : "");
    for (int at = 0; at < model->panel->width * model->panel->height; at++)
        putchar("kwr"[model->shades[at]]);
    puts("\"}");
}

static bool run_slice(void) {
    for (avr_cycle_count_t end = avr->cycle + SLICE_CYCLES; avr->cycle < end;)
        if (avr_run(avr) >= cpu_Done)
            return false;
    follow_time();
    return true;
}

/* A bootloader must not be over before the host has had its chance to disturb it. */
static void keep_to_real_time(double opened_ms) {
    while (is_in_bootloader() && model->now_ms - MEGA_HEAD_START_MS > monotonic_ms() - opened_ms)
        poll(NULL, 0, 1);
}

int main(int count, char **arguments) {
    diagnostics log = {0};
    const panel *module =
        count > 2 ? catalog_panel(NULL, (located_text){arguments[2], NOWHERE}, &log) : NULL;
    const source *otp = count > 4 ? files_read(files_new(), arguments[4], MEGABYTE, &log) : NULL;
    diag_flush(&log);
    if (!module || !start_board(arguments[1]))
        return 2;
    model = controller_new(module->chip, module);
    controller_set_supply(model, !module->has_power_pin);
    for (size_t at = 0; otp && at < otp->size; at++)
        PUSH(model->otp, otp->bytes[at]);
    while (is_in_bootloader() && model->now_ms < MEGA_HEAD_START_MS)
        run_slice();
    if (count > 3 && !open_terminal())
        return 2;
    double opened_ms = monotonic_ms();
    while (keeps_running()) {
        if (!run_slice())
            return 1;
        keep_to_real_time(opened_ms);
    }
    report();
    return 0;
}
