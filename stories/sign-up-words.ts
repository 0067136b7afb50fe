// The built-in messages are translated already. An app adds its labels and its own ids. These are model-written.
import type { Catalog } from "fieldproof";

export const catalogs: Catalog[] = [
  {
    locale: "en",
    labels: { age: "Age (optional)", confirm: "Repeat password", terms: "I accept the terms of use" },
  },
  {
    locale: "de",
    labels: {
      email: "E-Mail",
      age: "Alter (optional)",
      password: "Passwort",
      confirm: "Passwort wiederholen",
      terms: "Ich akzeptiere die Nutzungsbedingungen",
    },
    messages: { PasswordsMatch: "Die Passwörter stimmen nicht überein." },
  },
  {
    locale: "es",
    labels: {
      email: "Correo electrónico",
      age: "Edad (opcional)",
      password: "Contraseña",
      confirm: "Repetir la contraseña",
      terms: "Acepto las condiciones de uso",
    },
    messages: { PasswordsMatch: "Las contraseñas no coinciden." },
  },
  {
    locale: "ja",
    labels: {
      email: "メールアドレス",
      age: "年齢（任意）",
      password: "パスワード",
      confirm: "パスワード（確認）",
      terms: "利用規約に同意します",
    },
    messages: { PasswordsMatch: "パスワードが一致しません。" },
  },
  {
    locale: "ar",
    labels: {
      email: "البريد الإلكتروني",
      age: "العمر (اختياري)",
      password: "كلمة المرور",
      confirm: "تأكيد كلمة المرور",
      terms: "أوافق على شروط الاستخدام",
    },
    messages: { PasswordsMatch: "كلمتا المرور غير متطابقتين." },
  },
];

export const english = { title: "Create your account", submit: "Sign up", done: "Your account is ready." };

export const texts: Record<string, typeof english> = {
  en: english,
  de: { title: "Konto erstellen", submit: "Registrieren", done: "Ihr Konto ist eingerichtet." },
  es: { title: "Crear una cuenta", submit: "Registrarse", done: "Su cuenta está lista." },
  ja: { title: "アカウントの作成", submit: "登録する", done: "アカウントを作成しました。" },
  ar: { title: "أنشئ حسابك", submit: "إنشاء الحساب", done: "حسابك جاهز." },
};
