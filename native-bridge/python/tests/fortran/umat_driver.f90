! Calls UMAT as Abaqus/Standard does, for one point and the total strains on standard input.
! Each increment is first tried at a wrong strain and discarded, as an iteration is.
! Prints PNEWDT, STRESS and DDSDDE (row by row) for each.
! Usage: umat_driver CMNAME NDI NSHR NSTATV CELENT [PNEWDT]
! With PNEWDT, that is what comes in, and DTIME is the size of the increment's first strain.
program umat_driver
  implicit none
  external :: umat
  character(len=80) :: cmname
  integer :: ndi, nshr, ntens, nstatv, kinc, status, i
  double precision :: celent, pnewdt, unasked = 1d36
  double precision, allocatable :: stress(:), statev(:), ddsdde(:, :), stran(:), total(:)
  double precision, allocatable :: kept_stress(:), kept_statev(:)

  call get_command_argument(1, cmname)
  ndi = nint(argument(2))
  nshr = nint(argument(3))
  nstatv = nint(argument(4))
  celent = argument(5)
  if (command_argument_count() > 5) unasked = argument(6)
  ntens = ndi + nshr
  allocate (ddsdde(ntens, ntens), stran(ntens), total(ntens), source=0d0)
  allocate (kept_stress(ntens), kept_statev(nstatv), source=0d0)

  kinc = 0
  do
    read (*, *, iostat=status) total
    if (status /= 0) exit
    kinc = kinc + 1
    call iterate(2 * (total - stran))
    call iterate(total - stran)
    if (pnewdt >= 1 .or. pnewdt < 0) stran = total
    kept_stress = stress
    kept_statev = statev
    write (*, '(*(es25.16e3))') pnewdt, stress, (ddsdde(i, :), i=1, ntens)
  end do

contains

  double precision function argument(position)
    integer, intent(in) :: position
    character(len=40) :: text
    call get_command_argument(position, text)
    read (text, *) argument
  end function

  subroutine iterate(dstran)
    double precision, intent(in) :: dstran(:)
    double precision :: sse, spd, scd, rpl, ddsddt(ntens), drplde(ntens), drpldt
    double precision :: unused(9), dtime
    dtime = merge(abs(total(1) - stran(1)), 1d0, command_argument_count() > 5)
    unused = 0
    stress = kept_stress
    statev = kept_statev
    pnewdt = unasked
    call umat(stress, statev, ddsdde, sse, spd, scd, rpl, ddsddt, drplde, drpldt, &
              stran, dstran, unused, dtime, 0d0, 0d0, unused, unused, cmname, &
              ndi, nshr, ntens, nstatv, unused, 0, unused, unused, pnewdt, &
              celent, unused, unused, 1, 1, 1, 1, [1, 1, 0, 0], kinc)
  end subroutine

end program
