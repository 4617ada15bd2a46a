export { AuthFrame as default } from "@/features/auth/auth-frame.tsx";
