#define BORROWED 0x80
