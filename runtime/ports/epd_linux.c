/* The callbacks for spidev and the GPIO character device. SPDX-License-Identifier: MIT */
#ifndef _XOPEN_SOURCE
#define _XOPEN_SOURCE 700 /* asks for POSIX under -std=c99 */
#endif
#include "lutc_linux.h"

#ifdef __linux__
#include <errno.h>
#include <fcntl.h>
#include <linux/gpio.h>
#include <linux/spi/spidev.h>
#include <string.h>
#include <sys/ioctl.h>
#include <time.h>
#include <unistd.h>

/* A bit for each line, in the order in which they are requested. */
enum { LINE_DC = 1, LINE_RESET = 2, LINE_BUSY = 4, LINE_POWER = 8 };
enum { LARGEST_TRANSFER = 4096 /* spidev's default buffer */, READ_HZ = 1000000 };

static int result_of(int system_result) {
    return system_result < 0 ? LUTC_ERR_BUS : LUTC_OK;
}

static int set_line(const lutc_linux *port, unsigned line, int level) {
    struct gpio_v2_line_values values = {level ? line : 0, line};
    return result_of(ioctl(port->lines, GPIO_V2_LINE_SET_VALUES_IOCTL, &values));
}

/* Exactly one of `out` and `in` is given. `hold` keeps the chip selected afterwards. */
static int transfer(const lutc_linux *port, const uint8_t *out, const uint8_t *in, size_t count,
                    int hold) {
    size_t most = out && port->select_each_byte ? 1 : LARGEST_TRANSFER;
    for (size_t done = 0; done < count; done += most) {
        struct spi_ioc_transfer piece;
        memset(&piece, 0, sizeof piece);
        piece.tx_buf = out ? (uintptr_t)(out + done) : 0;
        piece.rx_buf = in ? (uintptr_t)(in + done) : 0;
        piece.len = (uint32_t)(count - done < most ? count - done : most);
        piece.speed_hz = in ? READ_HZ : port->spi_hz;
        piece.bits_per_word = 8;
        piece.cs_change = hold || (in && done + piece.len < count);
        if (ioctl(port->spi, SPI_IOC_MESSAGE(1), &piece) < 0)
            return LUTC_ERR_BUS;
    }
    return LUTC_OK;
}

static int write_bytes(void *context, int is_data, const uint8_t *bytes, size_t count) {
    int result = set_line((lutc_linux *)context, LINE_DC, is_data);
    return result ? result : transfer((lutc_linux *)context, bytes, NULL, count, 0);
}

static int read_busy(void *context) {
    struct gpio_v2_line_values values = {0, LINE_BUSY};
    if (ioctl(((lutc_linux *)context)->lines, GPIO_V2_LINE_GET_VALUES_IOCTL, &values) < 0)
        return LUTC_ERR_BUS;
    return (values.bits & LINE_BUSY) != 0;
}

static void delay(void *context, unsigned ms) {
    (void)context;
    struct timespec left = {ms / 1000, ms % 1000 * 1000000L};
    while (nanosleep(&left, &left) < 0 && errno == EINTR)
        continue;
}

static int drive_reset(void *context, int level) {
    return set_line((lutc_linux *)context, LINE_RESET, level);
}

static int set_mode(const lutc_linux *port, uint8_t mode) {
    return result_of(ioctl(port->spi, SPI_IOC_WR_MODE, &mode));
}

/* Reset starts high, so that opening the port does not disturb the chip. */
static int request_lines(const lutc_linux_config *config) {
    struct gpio_v2_line_request request;
    memset(&request, 0, sizeof request);
    request.offsets[0] = config->dc_line;
    request.offsets[1] = config->reset_line;
    request.offsets[2] = config->busy_line;
    request.offsets[3] = config->power_line;
    request.num_lines = config->has_power_line ? 4 : 3;
    unsigned power = config->has_power_line ? LINE_POWER : 0;
    memcpy(request.consumer, "lutc", sizeof "lutc");
    request.config.flags = GPIO_V2_LINE_FLAG_OUTPUT;
    request.config.num_attrs = 2;
    request.config.attrs[0].attr.id = GPIO_V2_LINE_ATTR_ID_FLAGS;
    request.config.attrs[0].attr.flags = GPIO_V2_LINE_FLAG_INPUT;
    request.config.attrs[0].mask = LINE_BUSY;
    request.config.attrs[1].attr.id = GPIO_V2_LINE_ATTR_ID_OUTPUT_VALUES;
    request.config.attrs[1].attr.values = LINE_RESET | power;
    request.config.attrs[1].mask = LINE_DC | LINE_RESET | power;
    int gpio = open(config->gpio_path, O_RDWR | O_CLOEXEC);
    if (gpio < 0)
        return -1;
    int result = ioctl(gpio, GPIO_V2_GET_LINE_IOCTL, &request), cause = errno;
    close(gpio);
    errno = cause;
    return result < 0 ? -1 : request.fd;
}

int lutc_linux_open(lutc_linux *port, const lutc_linux_config *config, lutc_display *display) {
    const lutc_display fresh = LUTC_INIT(write_bytes, read_busy, delay, drive_reset, port);
    *display = fresh;
    port->spi_hz = config->spi_hz;
    port->select_each_byte = config->select_each_byte;
    port->has_power_line = config->has_power_line;
    port->lines = -1;
    port->spi = open(config->spi_path, O_RDWR | O_CLOEXEC);
    if (port->spi >= 0 && set_mode(port, SPI_MODE_0) == LUTC_OK)
        port->lines = request_lines(config);
    if (port->lines >= 0)
        return LUTC_OK;
    lutc_linux_close(port);
    return LUTC_ERR_BUS;
}

int lutc_linux_read(lutc_linux *port, uint8_t command, uint8_t *bytes, size_t count) {
    int failed = set_mode(port, SPI_MODE_0 | SPI_3WIRE) || set_line(port, LINE_DC, 0) ||
                 transfer(port, &command, NULL, 1, 1) || set_line(port, LINE_DC, 1) ||
                 transfer(port, NULL, bytes, count, 0);
    int cause = errno;
    if (set_mode(port, SPI_MODE_0) != LUTC_OK)
        return LUTC_ERR_BUS;
    errno = cause;
    return failed ? LUTC_ERR_BUS : LUTC_OK;
}

void lutc_linux_close(lutc_linux *port) {
    int cause = errno;
    if (port->lines >= 0 && port->has_power_line)
        set_line(port, LINE_POWER, 0);
    if (port->spi >= 0)
        close(port->spi);
    if (port->lines >= 0)
        close(port->lines);
    port->spi = port->lines = -1;
    errno = cause;
}
#endif
