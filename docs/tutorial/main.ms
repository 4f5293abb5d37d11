        .EXTEND                         ; long names, macros and includes
        .DECM                           ; numbers are decimal
        .INCLUDE "xf8/channel-f.inc"    ; names such as RED and ARG_X

ship_x  .REG    9

star_x  .REG    10
star_y  .REG    11

score   .REG    16

        cartridge_header
start   LI      PALETTE_BLUE
        LR      ARG_PALETTE,A
        PI      clear_screen

        LI      44
        LR      ship_x,A

        LI      50
        LR      star_x,A
        LI      8
        LR      star_y,A

        LI      score
        LR      IS,A                    ; from here on, S is the score
        CLR
        LR      S,A

; xf8: test the first catch scores one runs 2.6 -> r[score] == 1
main_loop
        LI      RED
        LR      ARG_COLOUR,A
        PI      draw_star
        PI      read_right
        PI      move_ship
        PI      draw_ship
        LI      15
        LR      0,A
        PI      wait_ms
        LI      BACKGROUND
        LR      ARG_COLOUR,A
        PI      draw_star               ; rub it out
        LR      A,star_y
        INC                             ; add 1
        LR      star_y,A
        CI      49                      ; compare: zero if A is 49
        BNZ     main_loop               ; branch if not zero

landed  LR      A,ship_x
        COM                             ; there is no subtraction, but COM and INC give -A
        INC
        AS      star_x                  ; A = star_x - ship_x
        CI      WSHIP-2                 ; carry if A is 0 to WSHIP-2
        BC      caught                  ; branch on carry

missed  CLR                             ; A = 0
        LR      S,A
        LI      TONE_LOW
        BR      sound

caught  LR      A,S
        INC
        LR      S,A
        LI      TONE_HIGH

sound   LR      0,A
        LI      80                      ; milliseconds
        LR      1,A
        PI      beep

show_score
        LI      2
        LR      ARG_X,A
        LR      ARG_Y,A
        LR      5,A                     ; two digits
        LI      BLUE
        LR      ARG_COLOUR,A
        CLR
        LR      3,A                     ; the number's high byte
        LR      A,S
        LR      4,A                     ; and its low byte
        PI      draw_number

new_star
        LI      70
        LR      0,A
        PI      random                  ; r0 gets 0 to 69
        LR      A,0
        AI      15
        LR      star_x,A
        LI      8
        LR      star_y,A
        JMP     main_loop               ; like BR, but it reaches any distance

draw_star
        LR      K,P
        LR      A,star_x
        LR      ARG_X,A
        LR      A,star_y
        LR      ARG_Y,A
        LI      2
        LR      ARG_WIDTH,A
        LR      ARG_HEIGHT,A
        PI      box
        PK

; xf8: test stays on the screen: r0=any, r[ship_x]=0..SCREEN_WIDTH-WSHIP ->
;       r[ship_x] <= SCREEN_WIDTH-WSHIP
move_ship
        LI      PAD_LEFT
        NS      0
        LI      -2                      ; LI leaves the flags alone
        BNZ     $1
        LI      PAD_RIGHT
        NS      0
        BZ      $2
        LI      2
$1      AS      ship_x
        CI      SCREEN_WIDTH-WSHIP
        BNC     $2
        LR      ship_x,A
$2      POP

draw_ship
        LR      K,P
        LR      A,ship_x
        LR      ARG_X,A
        LI      50
        LR      ARG_Y,A
        LI      WSHIP
        LR      ARG_WIDTH,A
        LI      HSHIP
        LR      ARG_HEIGHT,A
        DCI     SHIP
        PI      blit
        PK

        .INCLUDE "xf8/clear.inc"
        .INCLUDE "xf8/plot.inc"
        .INCLUDE "xf8/controllers.inc"
        .INCLUDE "xf8/wait.inc"
        .INCLUDE "xf8/blit.inc"
        .INCLUDE "ship.ms"
        .INCLUDE "xf8/box.inc"
        .INCLUDE "xf8/random.inc"
        .INCLUDE "xf8/tone.inc"
        .INCLUDE "xf8/text.inc"
        .END
