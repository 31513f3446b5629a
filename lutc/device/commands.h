/* The commands and bits that lutc itself has to know, by the names that the datasheets give them.
 */
#ifndef LUTC_DEVICE_COMMANDS_H
#define LUTC_DEVICE_COMMANDS_H

/* Solomon Systech. */
enum {
    SSD_DRIVER_OUTPUT = 0x01,
    SSD_GATE_VOLTAGE = 0x03,
    SSD_SOURCE_VOLTAGE = 0x04,
    SSD_DEEP_SLEEP = 0x10,
    SSD_DATA_ENTRY = 0x11,
    SSD_SW_RESET = 0x12,
    SSD_TEMPERATURE = 0x1a,
    SSD_ACTIVATE = 0x20,
    SSD_UPDATE_CONTROL_1 = 0x21,
    SSD_UPDATE_CONTROL_2 = 0x22,
    SSD_WRITE_BW_RAM = 0x24,
    SSD_WRITE_RED_RAM = 0x26,
    SSD_VCOM = 0x2c,
    SSD_LUT = 0x32,
    SSD_DISPLAY_OPTION = 0x37,
    SSD_DUMMY_LINES = 0x3a,
    SSD_LINE_WIDTH = 0x3b,
    SSD_BORDER = 0x3c,
    SSD_END_OPTION = 0x3f,
    SSD_RAM_X_RANGE = 0x44,
    SSD_RAM_Y_RANGE = 0x45,
    SSD_FILL_RED_RAM = 0x46,
    SSD_FILL_BW_RAM = 0x47,
    SSD_RAM_X_COUNTER = 0x4e,
    SSD_RAM_Y_COUNTER = 0x4f
};

/* The steps that SSD_ACTIVATE runs: the bits of SSD_UPDATE_CONTROL_2. */
enum {
    SSD_STEP_ANALOG_ON = 0x40,
    SSD_STEP_SENSOR = 0x20,
    SSD_STEP_LOAD = 0x10,
    SSD_STEP_MODE_2 = 0x08,
    SSD_STEP_DISPLAY = 0x04,
    SSD_STEP_ANALOG_OFF = 0x02
};

/* The bits of SSD_DATA_ENTRY, and of the last byte of SSD_DRIVER_OUTPUT. */
enum { SSD_ENTRY_X_UP = 0x01, SSD_ENTRY_Y_UP = 0x02, SSD_ENTRY_Y_FIRST = 0x04 };
enum { SSD_GATES_DESCEND = 0x01 };

/* UltraChip. */
enum {
    UC_PSR = 0x00,   /* panel setting */
    UC_PWR = 0x01,   /* power setting */
    UC_POF = 0x02,   /* power off */
    UC_PON = 0x04,   /* power on */
    UC_DSLP = 0x07,  /* deep sleep */
    UC_DTM1 = 0x10,  /* the old, or the black and white, plane */
    UC_DRF = 0x12,   /* display refresh */
    UC_DTM2 = 0x13,  /* the new, or the red, plane */
    UC_PDTM1 = 0x14, /* the IL91874's forms of those three, each with its own window */
    UC_PDTM2 = 0x15,
    UC_PDRF = 0x16,
    UC_AUTO = 0x17, /* power on, refresh and power off */
    UC_LUTC = 0x20,
    UC_LUTWW = 0x21,
    UC_LUTKW = 0x22,
    UC_LUTWK = 0x23,
    UC_LUTKK = 0x24,
    UC_LUTBD = 0x25,
    UC_LUTOPT = 0x2a,
    UC_PLL = 0x30,  /* frame rate */
    UC_CDI = 0x50,  /* border and data polarity */
    UC_TRES = 0x61, /* resolution */
    UC_FLG = 0x71,  /* status */
    UC_VDCS = 0x82, /* VCOM */
    UC_PTL = 0x90,  /* partial window */
    UC_PTIN = 0x91,
    UC_PTOUT = 0x92,
    UC_CCSET = 0xe0,
    UC_TSSET = 0xe5 /* forced temperature */
};

/* The bits of UC_PSR. */
enum {
    UC_PSR_REG = 0x20,  /* tables from registers, not OTP */
    UC_PSR_KW = 0x10,   /* black and white mode */
    UC_PSR_UD = 0x08,   /* gates ascend */
    UC_PSR_SHL = 0x04,  /* sources ascend */
    UC_PSR_RST_N = 0x01 /* 0 is a soft reset */
};

#endif
